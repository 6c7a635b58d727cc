set encoding utf8
$data0 << END
0.040588 0
0.040588 1
0.068036 2
0.085591 3
2.2930732 3
END
$data1 << END
0.040588 0
1.400688 1
1.694065 2
2.084612 3
2.2930732 3
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.382333e-02:2.751688e+00]
set yrange [0.0000000000e+00:3.1200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'paper'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

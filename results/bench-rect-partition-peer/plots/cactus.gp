set encoding utf8
$data0 << END
0.027785 0
0.027785 1
0.047432 2
0.056086 3
1.9604101 3
END
$data1 << END
0.027785 0
1.077148 1
1.31577 2
1.782191 3
1.9604101 3
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.315417e-02:2.352492e+00]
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

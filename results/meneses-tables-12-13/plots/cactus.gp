set encoding utf8
$data0 << END
0.056715 0
0.056715 1
0.057168 2
0.072727 3
0.111849 4
0.119363 5
2.3453529 5
END
$data1 << END
0.056715 0
0.45935 1
0.857648 2
1.118163 3
1.551933 4
2.132139 5
2.3453529 5
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [4.726250e-02:2.814423e+00]
set yrange [0.0000000000e+00:5.2000000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'many', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'one'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

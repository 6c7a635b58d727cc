set encoding utf8
$data0 << END
0.039738 0
0.039738 1
0.054411 2
0.069231 3
0.102535 4
0.110477 5
2.1483462 5
END
$data1 << END
0.039738 0
0.428 1
0.809336 2
1.053298 3
1.424345 4
1.953042 5
2.1483462 5
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.311500e-02:2.578015e+00]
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

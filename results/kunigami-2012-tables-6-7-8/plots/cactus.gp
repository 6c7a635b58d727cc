set encoding utf8
$data0 << END
0.010413 0
0.807763 1
0.978613 2
1.834338 3
1.889114 4
4.592877 5
11.006793 5
END
$data1 << END
0.010413 0
0.010413 1
0.011988 2
0.01276 3
0.014843 4
0.016241 5
0.020849 6
11.006793 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [8.677500e-03:1.320815e+01]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'pairs', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

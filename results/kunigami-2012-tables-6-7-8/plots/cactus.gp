set encoding utf8
$data0 << END
0.012325 0
0.891076 1
1.070974 2
2.005687 3
2.051202 4
5.147124 5
11.00515 5
END
$data1 << END
0.012325 0
0.012325 1
0.012883 2
0.01429 3
0.015486 4
0.01738 5
0.025585 6
11.00515 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.027083e-02:1.320618e+01]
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

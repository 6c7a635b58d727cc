set encoding utf8
$data0 << END
0.276261 0
0.293295 1
0.395327 2
0.408478 3
0.469236 4
0.568946 5
0.92275 6
1.7326749 6
END
$data1 << END
0.276261 0
0.305944 1
0.382053 2
0.400552 3
0.512393 4
0.673989 5
1.162684 6
1.327671 7
1.7326749 7
END
$data2 << END
0.276261 0
0.284647 1
0.312852 2
0.378562 3
0.395078 4
0.439532 5
0.442761 6
0.446512 7
0.997071 8
1.429544 9
1.7326749 9
END
$data3 << END
0.276261 0
0.276261 1
0.309599 2
0.316891 3
0.382875 4
0.396138 5
0.415958 6
0.429919 7
0.874473 8
1.395719 9
1.7326749 9
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.302175e-01:2.079210e+00]
set yrange [0.0000000000e+00:9.3600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'none', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'greedy', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'deletion', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'bisection'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

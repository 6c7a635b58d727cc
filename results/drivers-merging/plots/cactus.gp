set encoding utf8
$data0 << END
0.009235 0
0.009235 1
0.009522 2
0.009603 3
0.012732 4
0.014061 5
0.014725 6
0.017893 7
0.023029 8
0.040045 9
0.051894 10
0.064575 11
0.09754 12
0.258375 13
0.577966 14
1.433992 15
2.107473 16
3.35074 17
5.502805 17
END
$data1 << END
0.009235 0
0.014448 1
0.015951 2
0.018938 3
0.023217 4
0.024684 5
0.02635 6
0.048767 7
0.062444 8
0.063252 9
0.079103 10
0.13602 11
0.1456 12
0.317395 13
0.883117 14
1.896119 15
1.973506 16
3.802549 17
5.502805 17
END
$data2 << END
0.009235 0
0.009977 1
0.010223 2
0.012449 3
0.013333 4
0.013476 5
0.013532 6
0.025737 7
0.025922 8
0.029133 9
0.07702 10
0.109977 11
0.170628 12
0.39444 13
0.897566 14
1.671271 15
2.142411 16
2.727117 17
5.502805 17
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [7.695833e-03:6.603366e+00]
set yrange [0.0000000000e+00:1.7680000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'equal'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

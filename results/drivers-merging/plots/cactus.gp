set encoding utf8
$data0 << END
0.008573 0
0.011641 1
0.012375 2
0.012667 3
0.012874 4
0.013691 5
0.014608 6
0.017243 7
0.018917 8
0.037268 9
0.050783 10
0.058921 11
0.084248 12
0.227882 13
0.531266 14
1.34157 15
2.751556 16
3.942571 17
5.5042746 17
END
$data1 << END
0.008573 0
0.013277 1
0.01421 2
0.014763 3
0.015651 4
0.017686 5
0.021032 6
0.046869 7
0.056559 8
0.069298 9
0.079343 10
0.083682 11
0.185906 12
0.368195 13
0.818167 14
1.749871 15
2.41442 16
2.495569 17
5.5042746 17
END
$data2 << END
0.008573 0
0.008573 1
0.00897 2
0.012427 3
0.012949 4
0.013091 5
0.013264 6
0.027183 7
0.032047 8
0.038131 9
0.045804 10
0.098016 11
0.121895 12
0.226396 13
0.814926 14
1.973671 15
2.412651 16
3.996954 17
5.5042746 17
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [7.144167e-03:6.605130e+00]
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

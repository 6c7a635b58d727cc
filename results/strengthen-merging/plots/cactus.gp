set encoding utf8
$data0 << END
0.008078 0
0.009396 1
0.014874 2
0.015398 3
0.015487 4
0.01659 5
0.017482 6
0.021187 7
0.026388 8
0.055179 9
0.059853 10
0.061479 11
0.071845 12
0.128465 13
0.382704 14
1.290858 15
1.501842 16
1.653751 16
END
$data1 << END
0.008078 0
0.009546 1
0.011759 2
0.012363 3
0.012449 4
0.014871 5
0.015682 6
0.016712 7
0.019705 8
0.039833 9
0.045892 10
0.066583 11
0.070085 12
0.120233 13
0.152337 14
0.232335 15
0.386694 16
0.882463 17
1.238329 18
1.653751 18
END
$data2 << END
0.008078 0
0.008816 1
0.008875 2
0.009512 3
0.011648 4
0.012794 5
0.013818 6
0.019648 7
0.024344 8
0.045602 9
0.047284 10
0.054154 11
0.061261 12
0.062776 13
0.138646 14
0.16405 15
0.27507 16
0.548916 17
0.863209 18
1.653751 18
END
$data3 << END
0.008078 0
0.008078 1
0.00966 2
0.011928 3
0.013048 4
0.01429 5
0.01521 6
0.02239 7
0.023347 8
0.03465 9
0.046212 10
0.050344 11
0.066312 12
0.067171 13
0.13828 14
0.17259 15
0.279254 16
0.488438 17
0.809712 18
1.653751 18
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [6.731667e-03:1.984501e+00]
set yrange [0.0000000000e+00:1.8720000000e+01]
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

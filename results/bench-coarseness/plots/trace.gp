set encoding utf8
$data0 << END
0.005196 2
0.005202 2
0.006305 4
0.007437 5
0.015137 5
2.231708 6
2.691791 7
2.710127 7
2.710631 7
END
$data1 << END
2.710127 7
2.710631 7
END
$data2 << END
0.004981 2
0.004986 2
0.006755 4
0.007709 5
0.052618 5
0.152165 5
0.155608 5
0.285753 5
0.299854 5
0.353234 5
0.42974 5
0.533769 5
3.002384 5
END
$data3 << END
0.42974 8
0.533769 7
3.002384 7
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.1491512000e-01:3.1222801200e+00]
set yrange [1.7600000000e+00:8.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'auto, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'paper, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'paper, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

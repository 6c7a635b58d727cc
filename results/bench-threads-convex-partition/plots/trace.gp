set encoding utf8
$data0 << END
0.011868 110
0.012518 110
0.015866 96
0.020012 95
0.197534 95
0.243771 95
0.266719 95
4.20599 94
20.302647 94
24.131562 94
24.155709 94
END
$data1 << END
0.012518 78
0.015866 78
0.020012 78
0.197534 83
0.243771 91
0.266719 92
4.20599 92
20.302647 93
24.131562 94
24.155709 94
END
$data2 << END
0.011011 110
0.011641 110
0.014852 96
0.020019 95
0.026737 94
0.139597 94
0.188265 94
0.212103 94
13.021612 94
19.12759 94
19.154676 94
END
$data3 << END
0.011641 78
0.014852 78
0.020019 78
0.026737 78
0.139597 84
0.188265 91
0.212103 92
13.021612 93
19.12759 94
19.154676 94
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-9.5477692000e-01:2.5121496920e+01]
set yrange [7.6720000000e+01:1.1128000000e+02]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.877
set key at screen 0.877, graph 1 left top Left reverse samplen 3
set terminal svg size 718,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title '', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title '2', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title ''
set terminal pdfcairo size 13.6cm,9cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

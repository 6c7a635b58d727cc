set encoding utf8
$data0 << END
0.009364 0
0.031118 0
END
$data1 << END
0.00949 0
0.035056 0
END
$data2 << END
0.009376 0
6.105557 16
6.125073 16
END
$data3 << END
0.009503 0
6.122531 16
6.140251 16
END
$data4 << END
6.144434 22
6.147502 22
END
$data5 << END
6.119913 16
6.144434 16
6.147502 16
END
$data6 << END
6.140582 19
8.013919 19
END
$data7 << END
5.828224 16
6.140582 16
8.013919 16
END
$data8 << END
0.116318 18
0.129606 18
0.159208 17
0.162739 17
END
$data9 << END
0.05628 16
0.116318 16
0.129606 17
0.159208 17
0.162739 17
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-3.1081820000e-01:8.3341012000e+00]
set yrange [0.0000000000e+00:2.2880000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'delaunay, bound', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'delaunay-flips, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'quad, bound', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 2 title 'greedytri, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 1 title 'greedytri-flips, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 2 title 'greedytri-flips, bound', \
     $data6 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title 'edges, incumbent', \
     $data7 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 2 title 'edges, bound', \
     $data8 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 1 title 'auto, incumbent', \
     $data9 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

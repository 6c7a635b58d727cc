set encoding utf8
$data0 << END
0.011616 0
0.035694 0
END
$data1 << END
0.010229 0
0.043471 0
END
$data2 << END
0.011909 0
7.373146 16
7.396722 16
END
$data3 << END
0.008814 0
5.820841 16
5.836258 16
END
$data4 << END
5.867084 22
5.870275 22
END
$data5 << END
5.845203 16
5.867084 16
5.870275 16
END
$data6 << END
6.10478 19
7.994144 18
8.011711 18
END
$data7 << END
5.797331 16
6.10478 16
7.994144 16
8.011711 16
END
$data8 << END
0.159066 18
0.17799 18
0.219348 17
0.223782 17
END
$data9 << END
0.073546 16
0.159066 16
0.17799 17
0.219348 17
0.223782 17
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-3.1130188000e-01:8.3318268800e+00]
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

set encoding utf8
$data0 << END
0.013913 141
0.014807 141
0.018918 118
0.023765 115
0.030528 114
0.041448 113
0.142792 112
0.526139 112
0.578966 112
5.018283 112
END
$data1 << END
0.014807 97
0.018918 97
0.023765 97
0.030528 97
0.041448 97
0.142792 97
0.526139 109
0.578966 110
5.018283 110
END
$data2 << END
5.020289 112
END
$data3 << END
5.020289 109
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.8634204000e-01:5.2205440400e+00]
set yrange [9.5240000000e+01:1.4276000000e+02]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.776
set key at screen 0.776, graph 1 left top Left reverse samplen 3
set terminal svg size 812,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'this-build', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title '', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'last-release', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title ''
set terminal pdfcairo size 15.3cm,9cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

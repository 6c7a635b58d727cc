set encoding utf8
$data0 << END
0.051879 94
1.502474 94
END
$data1 << END
0.07814 94
1.502232 94
END
$data2 << END
0.670275 96
1.503189 96
END
$data3 << END
0.069623 94
0.670275 94
1.503189 94
END
$data4 << END
0.674451 96
1.503488 96
END
$data5 << END
0.06884 94
0.674451 94
1.503488 94
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-6.1853600000e-03:1.5615523600e+00]
set yrange [9.3920000000e+01:9.6080000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'none, bound', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'greedy, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'deletion, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'deletion, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title 'bisection, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 2 title 'bisection, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

set encoding utf8
$data0 << END
0.038785 1
0.039401 1
0.043522 1
0.051165 1
0.064923 1
0.082869 1
0.097941 1
0.09913 1
END
$data1 << END
0.097941 1
0.09913 1
END
$data2 << END
0.039197 1
0.039692 1
0.042885 1
0.050682 1
0.064645 1
0.08398 1
0.099601 1
0.100633 1
END
$data3 << END
0.099601 1
0.100633 1
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [3.6311080000e-02:1.0310692000e-01]
set yrange [9.6000000000e-01:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'nearest, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'nearest, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'relaxed, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'relaxed, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

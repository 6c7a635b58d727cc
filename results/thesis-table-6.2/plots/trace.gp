set encoding utf8
$data0 << END
2.333542 8
2.920567 7
2.927449 7
END
$data1 << END
0.042832 7
2.333542 7
2.920567 7
2.927449 7
END
$data2 << END
0.756507 7
0.853346 7
END
$data3 << END
0.042465 7
0.756507 7
0.853346 7
END
$data4 << END
0.043306 7
0.048538 7
END
$data5 << END
0.038154 7
0.043306 7
0.048538 7
END
$data6 << END
0.010196 9
0.010539 8
0.011101 7
0.049463 7
0.052653 7
END
$data7 << END
0.049463 7
0.052653 7
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.0649412000e-01:3.0441391200e+00]
set yrange [6.9200000000e+00:9.0800000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'lazy, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'repair, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'repair, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'relax, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'relax, bound', \
     $data6 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title 'greedy, incumbent', \
     $data7 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 2 title 'greedy, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

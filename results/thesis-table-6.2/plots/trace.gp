set encoding utf8
$data0 << END
2.266206 17
2.277194 17
END
$data1 << END
0.087101 17
2.266206 17
2.277194 17
END
$data2 << END
0.843648 17
0.898623 17
END
$data3 << END
0.054155 17
0.843648 17
0.898623 17
END
$data4 << END
0.075469 18
0.459542 17
0.464928 17
END
$data5 << END
0.059756 17
0.075469 17
0.459542 17
0.464928 17
END
$data6 << END
0.017777 21
0.069796 21
2.291328 17
2.306002 17
END
$data7 << END
0.069796 17
2.291328 17
2.306002 17
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-7.3752000000e-02:2.3975310000e+00]
set yrange [1.6840000000e+01:2.1160000000e+01]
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

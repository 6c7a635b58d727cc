set encoding utf8
$data0 << END
0.02086 29
0.039488 27
0.116745 27
0.589558 23
1.76216 22
1.770394 22
END
$data1 << END
0.116745 22
0.589558 22
1.76216 22
1.770394 22
END
$data2 << END
0.007967 29
0.017611 27
0.04621 27
0.455592 23
1.098169 22
1.102109 22
END
$data3 << END
0.04621 22
0.455592 22
1.098169 22
1.102109 22
END
$data4 << END
0.032186 29
0.054775 27
0.118854 27
1.143564 23
1.960099 22
1.963475 22
END
$data5 << END
0.118854 22
1.143564 22
1.960099 22
1.963475 22
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-7.0253320000e-02:2.0416953200e+00]
set yrange [2.1720000000e+01:2.9280000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'lazy, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'iterative, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'equal, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'equal, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

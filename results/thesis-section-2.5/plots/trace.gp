set encoding utf8
$data0 << END
0.004365 21
0.004383 21
0.004647 19
0.009633 19
0.009905 19
END
$data1 << END
0.004383 14
0.004647 14
0.009633 19
0.009905 19
END
$data2 << END
0.737179 21
0.890346 21
5.088283 21
END
$data3 << END
0.890346 19
5.088283 19
END
$data4 << END
2.165188 22
2.353269 21
2.518203 20
5.006342 20
END
$data5 << END
0.015611 18
0.270665 19
2.165188 19
2.353269 19
2.518203 19
5.006342 19
END
$data6 << END
0.032746 19
0.033581 19
END
$data7 << END
0.010785 18
0.027012 19
0.032746 19
0.033581 19
END
$data8 << END
0.03966 19
0.04147 19
END
$data9 << END
0.01069 18
0.026769 19
0.03966 19
0.04147 19
END
$data10 << END
0.160369 35
0.171966 21
0.172848 21
END
$data11 << END
0.011156 18
0.026963 19
0.160369 19
0.171966 19
0.172848 19
END
$data12 << END
0.176081 35
0.189165 20
0.190223 20
END
$data13 << END
0.01228 18
0.031177 19
0.176081 19
0.189165 19
0.190223 19
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.9899172000e-01:5.2916397200e+00]
set yrange [1.3160000000e+01:3.5840000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'auto, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'basic, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'basic, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'basic-lazy, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'basic-lazy, bound', \
     $data6 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title 'greedy, incumbent', \
     $data7 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 2 title 'greedy, bound', \
     $data8 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 1 title 'greedy-flips, incumbent', \
     $data9 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 2 title 'greedy-flips, bound', \
     $data10 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title 'maxsup, incumbent', \
     $data11 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 2 title 'maxsup, bound', \
     $data12 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 1 title 'maxsup-flips, incumbent', \
     $data13 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title 'maxsup-flips, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

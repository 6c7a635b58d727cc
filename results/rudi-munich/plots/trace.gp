set encoding utf8
$data0 << END
0.020401 125
0.040749 126
0.040763 126
0.041121 126
END
$data1 << END
0.02004 130
0.020401 130
0.040749 130
0.040763 126
0.041121 126
END
$data2 << END
0.023157 125
0.032471 126
0.032483 126
0.032805 126
END
$data3 << END
0.022808 130
0.023157 130
0.032471 130
0.032483 126
0.032805 126
END
$data4 << END
0.02283 125
0.028069 126
0.028081 126
0.028963 126
END
$data5 << END
0.02243 130
0.02283 130
0.028069 130
0.028081 126
0.028963 126
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [1.9196760000e-02:4.1964240000e-02]
set yrange [1.2480000000e+02:1.3020000000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'assignment, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'assignment, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'benders, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'benders, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'auto, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

set encoding utf8
$data0 << END
0.009224 1
0.658436 1
5.00126 1
END
$data1 << END
0.013219 1
1.154595 1
5.003886 1
END
$data2 << END
0.008813 1
0.807297 1
5.001063 1
5.001347 1
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.9098992000e-01:5.2036889200e+00]
set yrange [9.6000000000e-01:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'iterative, incumbent', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'equal, incumbent'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

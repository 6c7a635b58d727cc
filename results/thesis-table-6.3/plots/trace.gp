set encoding utf8
$data0 << END
0.032981 100
0.038745 97
0.064748 93
0.34122 93
8.147053 93
END
$data1 << END
0.34122 70
8.147053 70
END
$data2 << END
1.86011 74
1.918638 74
4.73755 73
4.79383 72
8.006985 72
END
$data3 << END
1.918638 70
4.73755 70
4.79383 70
8.006985 70
END
$data4 << END
0.135535 73
0.391844 73
8.003538 73
END
$data5 << END
0.110727 70
0.135535 70
0.391844 71
8.003538 71
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.9158188000e-01:8.4716158800e+00]
set yrange [6.8800000000e+01:1.0120000000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'lazy, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'iterative, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'auto, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

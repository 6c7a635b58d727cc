set encoding utf8
$data0 << END
0.006123 120
0.034788 120
0.059703 120
1.475967 120
6.011379 120
END
$data1 << END
0.034788 108.6280856
0.059703 109
1.475967 110
6.011379 110
END
$data2 << END
0.005774 120
0.039359 120
0.076845 120
1.458313 120
3.847343 118
6.012821 118
END
$data3 << END
0.039359 110.8157443
0.076845 111
1.458313 113
3.847343 113
6.012821 113
END
$data4 << END
0.004889 120
0.032905 120
0.057562 120
1.576144 120
3.511116 119
4.354323 117
6.012239 117
END
$data5 << END
0.032905 108.6280856
0.057562 109
1.576144 113
3.511116 113
4.354323 113
6.012239 113
END
$data6 << END
0.004079 120
0.004248 120
END
$data7 << END
0.005028 124
0.006148 120
0.007919 120
0.009368 116
0.009852 116
END
$data8 << END
0.007919 116
0.009368 116
0.009852 116
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.3627068000e-01:6.2531706800e+00]
set yrange [1.0801320906e+02:1.2461487657e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'basic, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'basic, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'full, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'full, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'cuts, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'cuts, bound', \
     $data6 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title 'guillotine, incumbent', \
     $data7 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 1 title 'auto, incumbent', \
     $data8 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

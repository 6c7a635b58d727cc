set encoding utf8
$data0 << END
0.011437 32
0.014476 30
0.088412 30
0.540327 24
0.618396 23
1.436779 23
1.437461 23
END
$data1 << END
0.088412 22
0.540327 22
0.618396 22
1.436779 23
1.437461 23
END
$data2 << END
0.012121 32
0.015212 30
0.08916 30
0.554918 24
0.634477 23
1.407664 23
1.40814 23
END
$data3 << END
0.08916 22
0.554918 22
0.634477 22
1.407664 23
1.40814 23
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-4.5603960000e-02:1.4945019600e+00]
set yrange [2.1600000000e+01:3.2400000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title '1, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title '2, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

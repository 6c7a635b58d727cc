set encoding utf8
$data0 << END
0.005516 0
0.005522 0
0.006197 28
0.017126 28
0.024629 28
0.0252 28
END
$data1 << END
0.005522 34
0.006197 34
0.017126 29
0.024629 28
0.0252 28
END
$data2 << END
0.004123 0
0.00413 0
0.005878 28
0.023809 28
0.026389 28
0.02775 28
0.028339 28
END
$data3 << END
0.00413 34
0.005878 34
0.023809 31
0.026389 29
0.02775 28
0.028339 28
END
$data4 << END
0.008505 0
0.008511 0
0.009093 28
0.013859 28
END
$data5 << END
0.008511 34
0.009093 34
0.013859 34
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [3.1543600000e-03:2.9307640000e-02]
set yrange [0.0000000000e+00:3.5360000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'auto, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'price, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'price, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'two-islands, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'two-islands, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

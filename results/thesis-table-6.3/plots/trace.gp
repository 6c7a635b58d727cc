set encoding utf8
$data0 << END
0.020102 113
0.023359 110
0.056266 108
0.082402 107
0.452468 107
8.411552 107
END
$data1 << END
0.452468 80
8.411552 80
END
$data2 << END
4.096203 86
4.260469 86
8.022487 86
END
$data3 << END
4.260469 80
8.022487 80
END
$data4 << END
0.258536 85
0.953095 85
8.004307 85
END
$data5 << END
0.225343 80
0.258536 80
0.953095 81
8.004307 81
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-3.1555600000e-01:8.7472100000e+00]
set yrange [7.8680000000e+01:1.1432000000e+02]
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

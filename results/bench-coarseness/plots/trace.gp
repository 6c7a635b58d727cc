set encoding utf8
$data0 << END
0.00404 2
0.004044 2
0.004772 4
0.005503 5
0.011456 5
1.796158 6
2.204508 7
2.224727 7
2.225209 7
END
$data1 << END
2.224727 7
2.225209 7
END
$data2 << END
0.00409 2
0.004094 2
0.005787 4
0.006489 5
0.041794 5
0.123551 5
0.126351 5
0.234812 5
0.248278 5
0.294797 5
0.357307 5
0.44125 5
3.002929 5
END
$data3 << END
0.357307 8
0.44125 7
3.002929 7
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.1591556000e-01:3.1228845600e+00]
set yrange [1.7600000000e+00:8.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'auto, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'paper, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'paper, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

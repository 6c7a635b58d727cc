set encoding utf8
$data0 << END
0.059321 25
0.26452 25
0.806551 24
4.198735 24
4.199716 24
END
$data1 << END
0.048288 14
0.059321 14
0.26452 23
0.806551 23
4.198735 24
4.199716 24
END
$data2 << END
0.059773 25
0.316486 25
0.420877 24
2.014268 24
2.015455 24
END
$data3 << END
0.048735 14
0.059773 14
0.316486 23
0.420877 23
2.014268 24
2.015455 24
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.1776912000e-01:4.3657731200e+00]
set yrange [1.3560000000e+01:2.5440000000e+01]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.877
set key at screen 0.877, graph 1 left top Left reverse samplen 3
set terminal svg size 718,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title '', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title '2', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title ''
set terminal pdfcairo size 13.6cm,9cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

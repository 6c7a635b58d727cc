set encoding utf8
$data0 << END
0.261658 25
0.942305 25
2.609406 24
2.61067 24
END
$data1 << END
0.221484 23
0.261658 23
0.942305 24
2.609406 24
2.61067 24
END
$data2 << END
0.028129 34
0.396898 34
2.186858 26
4.587395 25
6.007789 25
END
$data3 << END
0.396898 23
2.186858 23
4.587395 23
6.007789 23
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.1105740000e-01:6.2469754000e+00]
set yrange [2.2560000000e+01:3.4440000000e+01]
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

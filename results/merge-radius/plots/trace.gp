set encoding utf8
$data0 << END
0.061143 1
0.061716 1
0.066186 1
0.077587 1
0.096446 1
0.118913 1
0.139506 1
0.14108 1
END
$data1 << END
0.139506 1
0.14108 1
END
$data2 << END
0.038354 1
0.038779 1
0.041846 1
0.049396 1
0.070679 1
0.096249 1
0.118233 1
0.119755 1
END
$data3 << END
0.118233 1
0.119755 1
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [3.4244960000e-02:1.4518904000e-01]
set yrange [9.6000000000e-01:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'nearest, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'nearest, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'relaxed, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'relaxed, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

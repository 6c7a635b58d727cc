set encoding utf8
$data0 << END
0.005853 0
0.01704 0
0.01926 6.450530965
10.007255 6.450530965
END
$data1 << END
0.009879 0
0.023961 0
0.026347 6.450530965
0.027905 6.450530965
0.028734 6.450530965
END
$data2 << END
0.027905 6.450530965
0.028734 6.450530965
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-3.9420308000e-01:1.0407311080e+01]
set yrange [0.0000000000e+00:6.7085522035e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'pairs, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'auto, incumbent', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

set encoding utf8
$data0 << END
0.005215 0
0.012387 0
0.013845 6.450530965
10.006175 6.450530965
END
$data1 << END
0.0099 0
0.017026 0
0.018506 6.450530965
0.020072 6.450530965
0.020849 6.450530965
END
$data2 << END
0.020072 6.450530965
0.020849 6.450530965
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-3.9482340000e-01:1.0406213400e+01]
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

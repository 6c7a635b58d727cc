set encoding utf8
$data0 << END
0.005856 0
0.013513 0
0.015127 6.450530965
10.004682 6.450530965
END
$data1 << END
0.005773 0
0.021773 0
0.023702 6.450530965
0.024853 6.450530965
0.025585 6.450530965
END
$data2 << END
0.024853 6.450530965
0.025585 6.450530965
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-3.9418336000e-01:1.0404638360e+01]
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

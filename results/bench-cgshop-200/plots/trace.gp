set encoding utf8
$data0 << END
0.014462 134
0.01542 134
0.018994 120
0.021057 114
0.031323 112
0.065814 111
0.359514 111
0.411527 111
43.523906 111
60.112849 111
END
$data1 << END
0.01542 94
0.018994 94
0.021057 94
0.031323 94
0.065814 94
0.359514 106
0.411527 108
43.523906 109
60.112849 109
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.3894734800e+00:6.2516784480e+01]
set yrange [9.2400000000e+01:1.3560000000e+02]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.745
set key at screen 0.745, graph 1 left top Left reverse samplen 3
set terminal svg size 846,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-cgshop-200', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title ''
set terminal pdfcairo size 16.0cm,9cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

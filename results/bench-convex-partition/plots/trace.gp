set encoding utf8
$data0 << END
0.003383 63
0.003541 63
0.004432 52
0.053455 52
0.065295 52
0.816221 52
0.818492 52
END
$data1 << END
0.003541 40
0.004432 40
0.053455 50
0.065295 51
0.816221 52
0.818492 52
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.9221360000e-02:8.5109636000e-01]
set yrange [3.9080000000e+01:6.3920000000e+01]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.702
set key at screen 0.702, graph 1 left top Left reverse samplen 3
set terminal svg size 897,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-convex-partition', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title ''
set terminal pdfcairo size 16.9cm,9cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

set encoding utf8
$data0 << END
0.237823 73
0.257401 72
0.670025 72
60.006221 72
END
$data1 << END
0.040943 52
0.17287 70
0.237823 70
0.257401 70
0.670025 71
60.006221 71
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.3576681200e+00:6.2404832120e+01]
set yrange [5.1160000000e+01:7.3840000000e+01]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.745
set key at screen 0.745, graph 1 left top Left reverse samplen 3
set terminal svg size 846,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-disk-cover', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title ''
set terminal pdfcairo size 16.0cm,9cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

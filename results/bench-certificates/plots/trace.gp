set encoding utf8
$data0 << END
0.00626 69
0.006524 69
0.007899 61
0.009711 59
0.016195 58
0.178058 58
0.243299 58
1.049863 58
1.057508 58
END
$data1 << END
0.006524 47
0.007899 47
0.009711 47
0.016195 47
0.178058 56
0.243299 57
1.049863 58
1.057508 58
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-3.5789920000e-02:1.0995579200e+00]
set yrange [4.6120000000e+01:6.9880000000e+01]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.730
set key at screen 0.730, graph 1 left top Left reverse samplen 3
set terminal svg size 863,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-certificates', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title ''
set terminal pdfcairo size 16.3cm,9cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

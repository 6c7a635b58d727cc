set encoding utf8
$data0 << END
0.00782 10
0.007834 10
0.015905 11
0.132838 11
15.009916 11
END
$data1 << END
0.005018 10
0.005031 10
0.012501 11
0.14429 11
15.007724 11
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-5.9517792000e-01:1.5610111920e+01]
set yrange [9.9600000000e+00:1.1040000000e+01]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.877
set key at screen 0.877, graph 1 left top Left reverse samplen 3
set terminal svg size 718,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title '2'
set terminal pdfcairo size 13.6cm,9cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

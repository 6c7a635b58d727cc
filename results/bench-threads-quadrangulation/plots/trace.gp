set encoding utf8
$data0 << END
2.302023 27
3.390002 25
4.251524 24
5.294198 24
8.193597 24
8.225264 24
END
$data1 << END
0.288811 18
0.375997 21
0.426203 22
2.302023 22
3.390002 22
4.251524 22
5.294198 23
8.193597 24
8.225264 24
END
$data2 << END
2.029571 27
3.147366 25
4.459336 25
7.223112 24
8.71169 24
8.744426 24
END
$data3 << END
0.250824 18
0.328578 21
0.377831 22
2.029571 22
3.147366 22
4.459336 23
7.223112 23
8.71169 24
8.744426 24
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-8.8920080000e-02:9.0841700800e+00]
set yrange [1.7640000000e+01:2.7360000000e+01]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.877
set key at screen 0.877, graph 1 left top Left reverse samplen 3
set terminal svg size 718,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title '', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title '2', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title ''
set terminal pdfcairo size 13.6cm,9cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

set encoding utf8
$data0 << END
6.844294 28
14.339953 28
32.342291 27
42.814072 26
54.783722 26
54.888168 26
END
$data1 << END
1.15409 22
1.392187 24
6.844294 24
14.339953 25
32.342291 25
42.814072 25
54.783722 26
54.888168 26
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-9.9527312000e-01:5.7037531120e+01]
set yrange [2.1760000000e+01:2.8240000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-quadrangulation, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'growth-quadrangulation, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

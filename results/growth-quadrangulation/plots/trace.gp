set encoding utf8
$data0 << END
6.945936 31
10.219217 31
12.567307 27
20.524363 26
23.185724 26
46.328987 26
46.382369 26
END
$data1 << END
0.900498 21
1.062591 23
6.945936 23
10.219217 24
12.567307 24
20.524363 24
23.185724 25
46.328987 26
46.382369 26
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-9.1877684000e-01:4.8201643840e+01]
set yrange [2.0600000000e+01:3.1400000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-quadrangulation, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'growth-quadrangulation, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

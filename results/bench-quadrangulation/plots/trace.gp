set encoding utf8
$data0 << END
0.639667 23
0.774566 22
1.169031 22
1.565616 22
1.576695 22
END
$data1 << END
0.216498 19
0.227309 20
0.639667 20
0.774566 20
1.169031 21
1.565616 22
1.576695 22
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [1.6209012000e-01:1.6311028800e+00]
set yrange [1.8840000000e+01:2.3160000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-quadrangulation, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'bench-quadrangulation, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

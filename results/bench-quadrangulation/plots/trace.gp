set encoding utf8
$data0 << END
0.743444 23
0.895974 22
1.388553 22
1.855831 22
1.867945 22
END
$data1 << END
0.250608 19
0.263224 20
0.743444 20
0.895974 20
1.388553 21
1.855831 22
1.867945 22
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [1.8591452000e-01:1.9326384800e+00]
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

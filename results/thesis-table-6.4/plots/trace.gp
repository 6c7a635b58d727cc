set encoding utf8
$data0 << END
3.880875 175
4.177988 175
4.467005 175
15.035881 175
END
$data1 << END
4.177988 172
4.467005 174
15.035881 174
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [3.4346747600e+00:1.5482081240e+01]
set yrange [1.7188000000e+02:1.7512000000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'thesis-table-6.4, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'thesis-table-6.4, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

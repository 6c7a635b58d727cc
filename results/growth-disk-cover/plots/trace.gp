set encoding utf8
$data0 << END
0.785798 27
60.108663 27
END
$data1 << END
0.710727 25
0.785798 25
60.108663 25
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.6651904400e+00:6.2484580440e+01]
set yrange [2.4920000000e+01:2.7080000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-disk-cover, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'growth-disk-cover, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

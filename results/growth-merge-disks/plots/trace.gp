set encoding utf8
$data0 << END
19.137803 976004
22.275196 976061
22.405268 976061
22.62177 976061
END
$data1 << END
8.691652 978262
16.253483 978248
19.137803 978248
22.275196 978248
22.405268 976061
22.62177 976061
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [8.1344472800e+00:2.3178974720e+01]
set yrange [9.7591368000e+05:9.7835232000e+05]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-merge-disks, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'growth-merge-disks, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

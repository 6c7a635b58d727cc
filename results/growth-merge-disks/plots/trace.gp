set encoding utf8
$data0 << END
18.123501 976004
20.974064 976061
21.095582 976061
21.294767 976061
END
$data1 << END
8.308952 978262
15.268032 978248
18.123501 978248
20.974064 978248
21.095582 976061
21.294767 976061
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [7.7895194000e+00:2.1814199600e+01]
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

set encoding utf8
$data0 << END
0.008537 138
0.008869 138
0.010711 117
0.013008 114
0.016307 113
0.048857 111
0.4341 111
0.544397 111
5.696734 111
55.389413 111
60.066893 111
END
$data1 << END
0.008869 96
0.010711 96
0.013008 96
0.016307 96
0.048857 96
0.4341 104
0.544397 108
5.696734 109
55.389413 110
60.066893 110
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.3937972400e+00:6.2469227240e+01]
set yrange [9.4320000000e+01:1.3968000000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-convex-partition, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'growth-convex-partition, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

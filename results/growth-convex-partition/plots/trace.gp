set encoding utf8
$data0 << END
0.009215 138
0.009552 138
0.01147 117
0.013712 114
0.017301 113
0.054393 111
0.461036 111
0.578863 111
6.054734 111
60.090971 111
END
$data1 << END
0.009552 96
0.01147 96
0.013712 96
0.017301 96
0.054393 96
0.461036 104
0.578863 108
6.054734 109
60.090971 109
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.3940552400e+00:6.2494241240e+01]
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

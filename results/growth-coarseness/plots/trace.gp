set encoding utf8
$data0 << END
0.018115 22
0.018136 22
1.317897 22
52.522688 22
52.527024 22
END
$data1 << END
1.317897 34
52.522688 22
52.527024 22
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.0822413600e+00:5.4627380360e+01]
set yrange [2.1520000000e+01:3.4480000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-coarseness, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'growth-coarseness, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

set encoding utf8
$data0 << END
0.013858 28
0.013873 28
2.294695 28
60.012526 28
END
$data1 << END
2.294695 36
60.012526 36
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.3860887200e+00:6.2412472720e+01]
set yrange [2.7680000000e+01:3.6320000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-coarseness, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'growth-coarseness, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

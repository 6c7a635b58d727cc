set encoding utf8
$data0 << END
11.773436 81
12.362277 81
15.039436 81
END
$data1 << END
12.362277 78
15.039436 78
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [1.1642796000e+01:1.5170076000e+01]
set yrange [7.7880000000e+01:8.1120000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'thesis-table-6.4, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'thesis-table-6.4, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

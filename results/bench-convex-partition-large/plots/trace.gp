set encoding utf8
$data0 << END
0.384497 6728
0.388105 6728
0.482828 5400
0.614349 5294
1.638791 5294
1.853014 5230
2.23977 5201
2.983636 5183
4.448705 5166
7.304194 5148
23.604902 5120
23.606642 5120
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-5.4438880000e-01:2.4535527800e+01]
set yrange [5.0556800000e+03:6.7923200000e+03]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-convex-partition-large, incumbent'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

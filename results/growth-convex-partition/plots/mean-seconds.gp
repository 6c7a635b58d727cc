set encoding utf8
$data0 << END
60 0.033373
100 0.413232
140 5.604027
170 17.194161
200 60.066893
END
set xlabel 'points'
set ylabel 'mean seconds'
set xrange [5.4400000000e+01:2.0560000000e+02]
set yrange [-2.3679678000e+00:6.2468233800e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-seconds.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-convex-partition'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-seconds.pdf'
replot

set encoding utf8
$data0 << END
60 9.8
100 25
140 38.1
170 52.6
200 97.7
END
set xlabel 'points'
set ylabel 'mean peak_mb'
set xrange [5.4400000000e+01:2.0560000000e+02]
set yrange [6.2840000000e+00:1.0121600000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-peak_mb.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-convex-partition'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-peak_mb.pdf'
replot

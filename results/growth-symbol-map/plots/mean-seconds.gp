set encoding utf8
$data0 << END
80 0.03285
110 0.830843
140 1.415389
170 3.557761
200 5.271815
230 31.00669
260 60.018584
END
set xlabel 'disks'
set ylabel 'mean seconds'
set xrange [7.2800000000e+01:2.6720000000e+02]
set yrange [-2.3665793600e+00:6.2418013360e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-seconds.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-symbol-map'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-seconds.pdf'
replot

set encoding utf8
$data0 << END
80 22.6
120 36.6
160 134.6
200 225.3
240 351.7
END
set xlabel 'points'
set ylabel 'mean peak_mb'
set xrange [7.3600000000e+01:2.4640000000e+02]
set yrange [9.4360000000e+00:3.6486400000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-peak_mb.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-quadrangulation'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-peak_mb.pdf'
replot

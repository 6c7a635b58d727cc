set encoding utf8
$data0 << END
80 10.2
110 26.5
140 20.6
170 36.3
200 29.8
230 151.4
260 258.1
END
set xlabel 'disks'
set ylabel 'mean peak_mb'
set xrange [7.2800000000e+01:2.6720000000e+02]
set yrange [2.8400000000e-01:2.6801600000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-peak_mb.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-symbol-map'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-peak_mb.pdf'
replot

set encoding utf8
$data0 << END
80 0.031454
110 0.866564
140 1.435216
170 3.570345
200 5.482011
230 32.16734
END
set xlabel 'disks'
set ylabel 'mean seconds'
set xrange [7.4000000000e+01:2.3600000000e+02]
set yrange [-1.2539814400e+00:3.3452775440e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-seconds.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-symbol-map'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-seconds.pdf'
replot

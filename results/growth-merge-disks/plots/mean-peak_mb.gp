set encoding utf8
$data0 << END
100000 96.1
300000 282.2
1000000 848.1
END
set xlabel 'disks'
set ylabel 'mean peak_mb'
set xrange [6.4000000000e+04:1.0360000000e+06]
set yrange [6.6020000000e+01:8.7818000000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-peak_mb.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-merge-disks'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-peak_mb.pdf'
replot

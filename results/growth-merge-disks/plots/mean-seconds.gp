set encoding utf8
$data0 << END
100000 1.223423
300000 3.694258
1000000 22.62177
END
set xlabel 'disks'
set ylabel 'mean seconds'
set xrange [6.4000000000e+04:1.0360000000e+06]
set yrange [3.6748912000e-01:2.3477703880e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-seconds.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-merge-disks'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-seconds.pdf'
replot

set encoding utf8
$data0 << END
100000 0.858438
300000 3.27307
1000000 21.294767
2000000 60.420586
3000000 60.415249
END
set xlabel 'disks'
set ylabel 'mean seconds'
set xrange [-1.6000000000e+04:3.1160000000e+06]
set yrange [-1.5240479200e+00:6.2803071920e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-seconds.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-merge-disks'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-seconds.pdf'
replot

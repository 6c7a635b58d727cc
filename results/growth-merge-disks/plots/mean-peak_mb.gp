set encoding utf8
$data0 << END
100000 112.5
300000 280.1
1000000 865.2
2000000 1954
3000000 2280.6
END
set xlabel 'disks'
set ylabel 'mean peak_mb'
set xrange [-1.6000000000e+04:3.1160000000e+06]
set yrange [2.5776000000e+01:2.3673240000e+03]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-peak_mb.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-merge-disks'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-peak_mb.pdf'
replot

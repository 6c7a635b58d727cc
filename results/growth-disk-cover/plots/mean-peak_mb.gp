set encoding utf8
$data0 << END
300 13.2
700 27.1
1000 27.9
1500 56.3
END
set xlabel 'points'
set ylabel 'mean peak_mb'
set xrange [2.5200000000e+02:1.5480000000e+03]
set yrange [1.1476000000e+01:5.8024000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-peak_mb.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-disk-cover'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-peak_mb.pdf'
replot

set encoding utf8
$data0 << END
300 0.031243
700 1.027647
1000 5.251042
1500 60.108663
END
set xlabel 'points'
set ylabel 'mean seconds'
set xrange [2.5200000000e+02:1.5480000000e+03]
set yrange [-2.3718538000e+00:6.2511759800e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-seconds.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-disk-cover'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-seconds.pdf'
replot

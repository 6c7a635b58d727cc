set encoding utf8
$data0 << END
80 0.193611
120 0.693777
160 10.735162
200 46.382369
END
set xlabel 'points'
set ylabel 'mean seconds'
set xrange [7.5200000000e+01:2.0480000000e+02]
set yrange [-1.6539393200e+00:4.8229919320e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-seconds.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-quadrangulation'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-seconds.pdf'
replot

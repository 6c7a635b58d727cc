set encoding utf8
$data0 << END
80 0.172349
120 0.645937
160 9.87754
200 40.292435
240 54.888168
END
set xlabel 'points'
set ylabel 'mean seconds'
set xrange [7.3600000000e+01:2.4640000000e+02]
set yrange [-2.0162837600e+00:5.7076800760e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-seconds.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-quadrangulation'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-seconds.pdf'
replot

set encoding utf8
$data0 << END
40 0.179024
80 0.365674
120 7.162674
160 5.346051
200 60.121489
END
set xlabel 'points'
set ylabel 'mean seconds'
set xrange [3.3600000000e+01:2.0640000000e+02]
set yrange [-2.2186746000e+00:6.2519187600e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-seconds.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-rect-partition'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-seconds.pdf'
replot

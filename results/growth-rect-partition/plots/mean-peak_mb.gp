set encoding utf8
$data0 << END
40 27.7
80 26.9
120 51.5
160 67
200 112.8
END
set xlabel 'points'
set ylabel 'mean peak_mb'
set xrange [3.3600000000e+01:2.0640000000e+02]
set yrange [2.3464000000e+01:1.1623600000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-peak_mb.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-rect-partition'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-peak_mb.pdf'
replot

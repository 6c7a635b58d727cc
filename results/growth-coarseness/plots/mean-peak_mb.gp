set encoding utf8
$data0 << END
60 9.3
90 9.6
120 21.8
160 31.5
200 53.8
240 56.8
320 48.7
400 245.1
END
set xlabel 'points'
set ylabel 'mean peak_mb'
set xrange [4.6400000000e+01:4.1360000000e+02]
set yrange [-1.3200000000e-01:2.5453200000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-peak_mb.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-coarseness'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-peak_mb.pdf'
replot

set encoding utf8
$data0 << END
60 9.1
90 9.3
120 21.9
160 31.5
200 53.6
240 56.3
320 48.7
400 245.6
500 441.6
END
set xlabel 'points'
set ylabel 'mean peak_mb'
set xrange [4.2400000000e+01:5.1760000000e+02]
set yrange [-8.2000000000e+00:4.5890000000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-peak_mb.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-coarseness'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-peak_mb.pdf'
replot

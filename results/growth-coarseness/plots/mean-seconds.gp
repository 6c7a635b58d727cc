set encoding utf8
$data0 << END
60 0.008764
90 0.014999
120 0.511769
160 7.552282
200 4.124825
240 5.500926
320 0.432083
400 48.755595
500 60.012526
END
set xlabel 'points'
set ylabel 'mean seconds'
set xrange [4.2400000000e+01:5.1760000000e+02]
set yrange [-2.3913864800e+00:6.2412676480e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-seconds.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-coarseness'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-seconds.pdf'
replot

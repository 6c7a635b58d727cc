set encoding utf8
$data0 << END
60 0.011755
90 0.014841
120 0.560873
160 7.663833
200 4.408913
240 5.759926
320 0.44941
400 52.527024
END
set xlabel 'points'
set ylabel 'mean seconds'
set xrange [4.6400000000e+01:4.1360000000e+02]
set yrange [-2.0888557600e+00:5.4627634760e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-seconds.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'growth-coarseness'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-seconds.pdf'
replot

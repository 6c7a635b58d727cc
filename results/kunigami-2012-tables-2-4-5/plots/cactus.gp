set encoding utf8
$data0 << END
0.20993 0
0.20993 1
0.271339 2
0.680086 3
0.781593 4
4.572756 5
8.324439 6
11.464324 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.749417e-01:1.375719e+01]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'kunigami-2012-tables-2-4-5'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.008133 0
0.008133 1
0.008207 2
0.019369 3
0.037749 4
6.33744 5
18.287882 6
20.11667 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [6.777500e-03:2.414000e+01]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-symbol-map-peer'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

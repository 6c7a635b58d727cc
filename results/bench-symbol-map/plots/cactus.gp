set encoding utf8
$data0 << END
0.010214 0
0.010214 1
0.011387 2
0.012796 3
0.013329 4
0.015315 5
0.015657 6
0.031982 7
0.033036 8
0.044848 9
0.051093 10
0.051724 11
0.052853 12
0.080686 13
0.086376 14
0.14756 15
0.244236 16
1.234537 17
1.75264 18
1.927904 18
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [8.511667e-03:2.313485e+00]
set yrange [0.0000000000e+00:1.8720000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-symbol-map'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

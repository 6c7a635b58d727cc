set encoding utf8
$data0 << END
0.011679 0
0.011679 1
0.012384 2
0.013355 3
0.014693 4
0.016299 5
0.016867 6
0.030044 7
0.033847 8
0.034372 9
0.03795 10
0.050473 11
0.052022 12
0.075719 13
0.081374 14
0.085038 15
0.090162 16
1.199597 17
1.210516 18
1.3315676 18
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [9.732500e-03:1.597881e+00]
set yrange [0.0000000000e+00:1.8720000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-symbol-map'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

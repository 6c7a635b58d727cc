set encoding utf8
$data0 << END
0.694691 143
0.729027 138
1.610666 137
2.329462 134
3.011048 134
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [6.0203672000e-01:3.1037022800e+00]
set yrange [1.3364000000e+02:1.4336000000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-time-limit, incumbent'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

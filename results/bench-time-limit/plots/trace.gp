set encoding utf8
$data0 << END
0.118469 149
0.210694 143
0.258434 142
3.091045 142
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-4.3404000000e-04:3.2099480400e+00]
set yrange [1.4172000000e+02:1.4928000000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-time-limit, incumbent'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

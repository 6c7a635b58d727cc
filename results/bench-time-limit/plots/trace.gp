set encoding utf8
$data0 << END
0.107252 149
0.193013 143
0.237227 142
3.080507 142
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.1678200000e-02:3.1994372000e+00]
set yrange [1.4172000000e+02:1.4928000000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-time-limit, incumbent'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

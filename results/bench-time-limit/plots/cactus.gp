set encoding utf8
$data0 << END
0.051834 0
3.5004486 0
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [4.319500e-02:4.200538e+00]
set yrange [0.0000000000e+00:4.0000000000e-02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-time-limit'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

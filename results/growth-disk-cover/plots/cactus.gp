set encoding utf8
$data0 << END
0.031243 0
0.031243 1
1.027647 2
5.251042 3
66.119529 3
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.603583e-02:7.934344e+01]
set yrange [0.0000000000e+00:3.1200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-disk-cover'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

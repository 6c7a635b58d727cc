set encoding utf8
$data0 << END
0.205821 0
0.205821 1
0.406475 2
5.729512 3
7.716405 4
66.116296 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.715175e-01:7.933956e+01]
set yrange [0.0000000000e+00:4.1600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-rect-partition'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.179024 0
0.179024 1
0.365674 2
5.346051 3
7.162674 4
66.133638 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.491867e-01:7.936037e+01]
set yrange [0.0000000000e+00:4.1600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-rect-partition'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

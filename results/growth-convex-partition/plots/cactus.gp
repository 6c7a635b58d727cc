set encoding utf8
$data0 << END
0.034892 0
0.034892 1
0.445489 2
6.223248 3
18.472973 4
66.100068 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.907667e-02:7.932008e+01]
set yrange [0.0000000000e+00:4.1600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-convex-partition'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.009906 0
0.009906 1
0.01224 2
0.017912 3
0.032846 4
1.028968 5
1.590032 6
7.0948207 6
END
$data1 << END
0.009906 0
0.258126 1
0.298346 2
7.0948207 2
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [8.255000e-03:8.513785e+00]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'paper'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

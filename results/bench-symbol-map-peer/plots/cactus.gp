set encoding utf8
$data0 << END
0.008618 0
0.008618 1
0.009189 2
0.015653 3
0.027359 4
0.787304 5
1.407981 6
7.0912435 6
END
$data1 << END
0.008618 0
0.210356 1
0.211284 2
7.0912435 2
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [7.181667e-03:8.509492e+00]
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

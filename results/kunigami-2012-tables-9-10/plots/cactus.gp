set encoding utf8
$data0 << END
0.176015 0
0.176015 1
0.710542 2
3.553606 3
11.490549 3
END
$data1 << END
0.176015 0
0.214772 1
0.795558 2
8.573214 3
11.490549 3
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.466792e-01:1.378866e+01]
set yrange [0.0000000000e+00:3.1200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'cycles', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'pairs'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

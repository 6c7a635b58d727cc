set encoding utf8
$data0 << END
45.040831 0
49.550329 0
END
$data1 << END
45.040831 0
49.550329 0
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.753403e+01:5.946040e+01]
set yrange [0.0000000000e+00:4.0000000000e-02]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.776
set key at screen 0.776, graph 1 left top Left reverse samplen 3
set terminal svg size 812,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'two-threads', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'last-release'
set terminal pdfcairo size 15.3cm,9cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

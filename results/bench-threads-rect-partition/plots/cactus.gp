set encoding utf8
$data0 << END
0.729747 0
0.922094 1
1.956717 2
2.969502 3
4.343146 4
4.7774606 4
END
$data1 << END
0.729747 0
0.729747 1
1.415478 2
1.510041 3
2.319247 4
4.7774606 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [6.081225e-01:5.732953e+00]
set yrange [0.0000000000e+00:4.1600000000e+00]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.877
set key at screen 0.877, graph 1 left top Left reverse samplen 3
set terminal svg size 718,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2'
set terminal pdfcairo size 13.6cm,9cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

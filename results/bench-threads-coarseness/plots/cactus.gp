set encoding utf8
$data0 << END
4.387808 0
4.387808 1
8.448661 2
10.180708 3
16.510908 3
END
$data1 << END
4.387808 0
6.488568 1
8.033626 2
9.66907 3
16.510908 3
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.656507e+00:1.981309e+01]
set yrange [0.0000000000e+00:3.1200000000e+00]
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

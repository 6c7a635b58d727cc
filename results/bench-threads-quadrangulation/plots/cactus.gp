set encoding utf8
$data0 << END
1.056222 0
1.215852 1
2.900332 2
5.385965 3
8.225264 4
9.6188686 4
END
$data1 << END
1.056222 0
1.056222 1
2.746976 2
2.901397 3
8.744426 4
9.6188686 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [8.801850e-01:1.154264e+01]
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

set encoding utf8
$data0 << END
0.282362 0
0.295183 1
0.630745 2
1.315031 3
1.437461 4
1.5812071 4
END
$data1 << END
0.282362 0
0.282362 1
0.659356 2
1.23194 3
1.40814 4
1.5812071 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.353017e-01:1.897449e+00]
set yrange [0.0000000000e+00:4.1600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

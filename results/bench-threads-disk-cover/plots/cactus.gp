set encoding utf8
$data0 << END
0.263461 0
0.263461 1
0.564253 2
1.21323 3
1.380619 4
1.5186809 4
END
$data1 << END
0.263461 0
0.267187 1
0.579667 2
1.186666 3
1.335183 4
1.5186809 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.195508e-01:1.822417e+00]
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

set encoding utf8
$data0 << END
0.009642 0
0.009642 1
0.010274 2
0.010829 3
0.010927 4
0.011623 5
0.014067 6
2.3213553 6
END
$data1 << END
0.009642 0
0.010967 1
0.011378 2
0.01149 3
0.016793 4
0.097108 5
2.110323 6
2.3213553 6
END
$data2 << END
0.009642 0
0.010285 1
0.010479 2
0.010631 3
0.01088 4
0.010892 5
0.010895 6
2.3213553 6
END
$data3 << END
0.009642 0
0.014639 1
0.014655 2
0.093947 3
0.098452 4
1.553317 5
2.024366 6
2.3213553 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [8.035000e-03:2.785626e+00]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'both', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'no-wheels', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'no-blocks', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'neither'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
1 0
1 0.1666666667
1 0.3333333333
1 0.5
1.0589546 0.6666666667
1.1403601 0.8333333333
1.9518479 1
198.10811 1
END
$data1 << END
1 0
1.0526902 0.1666666667
1.1526375 0.3333333333
1.2773991 0.5
1.5815438 0.6666666667
8.1111793 0.8333333333
168.26384 1
198.10811 1
END
$data2 << END
1 0
1 0.1666666667
1 0.3333333333
1 0.5
1.0032653 0.6666666667
1.1246165 0.8333333333
2.0732323 1
198.10811 1
END
$data3 << END
1 0
1.5050991 0.1666666667
1.5606061 0.3333333333
6.864564 0.5
7.9612023 0.6666666667
138.71299 0.8333333333
180.09829 1
198.10811 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:2.377297e+02]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'both', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'no-wheels', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'no-blocks', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'neither'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

set encoding utf8
$data0 << END
1 0
1 0.1666666667
1 0.3333333333
1 0.5
1 0.6666666667
1 0.8333333333
1 1
374.7075 1
END
$data1 << END
1 0
9.3850515 0.1666666667
16.015487 0.3333333333
177.37252 0.5
374.7075 0.5
END
$data2 << END
1 0
5.7783186 0.1666666667
12.607732 0.3333333333
59.186461 0.5
340.64319 0.6666666667
374.7075 0.6666666667
END
$data3 << END
1 0
2.3389381 0.1666666667
2.7305428 0.3333333333
3.0177033 0.5
3.6751513 0.6666666667
374.7075 0.6666666667
END
$data4 << END
1 0
2.5408555 0.1666666667
2.90189 0.3333333333
3.7721292 0.5
4.789589 0.6666666667
5.3227706 0.8333333333
374.7075 0.8333333333
END
$data5 << END
1 0
4.8410029 0.1666666667
10.561512 0.3333333333
16.011603 0.5
374.7075 0.5
END
$data6 << END
1 0
5.7435103 0.1666666667
10.08677 0.3333333333
18.376196 0.5
374.7075 0.5
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:4.496490e+02]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'basic', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'basic-lazy', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'greedy', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title 'greedy-flips', \
     $data5 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title 'maxsup', \
     $data6 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title 'maxsup-flips'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

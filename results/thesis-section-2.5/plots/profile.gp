set encoding utf8
$data0 << END
1 0
1 0.0625
1 0.125
1 0.1875
1 0.25
1 0.3125
1 0.375
1 0.4375
1 0.5
1 0.5625
1 0.625
1 0.6875
1 0.75
1 0.8125
1 0.875
1 0.9375
1 1
362.23705 1
END
$data1 << END
1 0
7.9982823 0.0625
8.1123749 0.125
15.435882 0.1875
21.001778 0.25
27.181524 0.3125
40.789677 0.375
81.331361 0.4375
87.500765 0.5
168.11674 0.5625
192.2834 0.625
199.50198 0.6875
362.23705 0.6875
END
$data2 << END
1 0
4.0486349 0.0625
5.0934183 0.125
5.3885183 0.1875
7.2431543 0.25
10.800437 0.3125
14.848114 0.375
27.880656 0.4375
28.172566 0.5
69.806599 0.5625
72.921342 0.625
150.80937 0.6875
200.54237 0.75
238.44383 0.8125
329.30641 0.875
362.23705 0.875
END
$data3 << END
1 0
1.7472495 0.0625
1.8759478 0.125
1.939997 0.1875
2.3925332 0.25
2.6912589 0.3125
2.7891304 0.375
3.07265 0.4375
3.093801 0.5
3.3903079 0.5625
362.23705 0.5625
END
$data4 << END
1 0
2.1668183 0.0625
2.3426351 0.125
2.4272034 0.1875
2.9962713 0.25
3.473139 0.3125
3.8730064 0.375
3.8850453 0.4375
4.1867744 0.5
4.2131148 0.5625
4.2236102 0.625
4.747254 0.6875
4.7619928 0.75
362.23705 0.75
END
$data5 << END
1 0
5.5638186 0.0625
7.5429409 0.125
9.0810431 0.1875
13.048007 0.25
17.412466 0.3125
362.23705 0.3125
END
$data6 << END
1 0
4.712255 0.0625
5.7575178 0.125
6.669066 0.1875
7.9733091 0.25
9.2304809 0.3125
13.814029 0.375
16.640073 0.4375
18.743619 0.5
63.784575 0.5625
362.23705 0.5625
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:4.346845e+02]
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

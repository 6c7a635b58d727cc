set encoding utf8
$data0 << END
1 0
1.6443323 0.125
5.099942 0.25
6.1983263 0.375
9.0366569 0.5
12.115299 0.625
18.101467 0.75
33.533284 0.875
59.18967 1
65.108637 1
END
$data1 << END
1 0
1.8451475 0.125
1.8971432 0.25
5.4729752 0.375
6.3501715 0.5
6.6344663 0.625
7.0678014 0.75
17.183518 0.875
18.529532 1
65.108637 1
END
$data2 << END
1 0
1 0.125
1 0.25
1 0.375
1 0.5
1 0.625
1 0.75
1 0.875
1.0438763 1
65.108637 1
END
$data3 << END
1 0
1 0.125
1.0018173 0.25
1.7548761 0.375
3.6646084 0.5
5.2961313 0.625
6.3020274 0.75
9.6849186 0.875
10.341872 1
65.108637 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:7.813036e+01]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'repair', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'relax', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'greedy'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

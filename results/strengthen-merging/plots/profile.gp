set encoding utf8
$data0 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1 0.3
1.0022245 0.35
1.0215833 0.4
1.1249681 0.45
1.2845867 0.5
1.6132196 0.55
1.6521874 0.6
1.6640041 0.65
1.9224545 0.7
1.9878628 0.75
12.178593 0.8
13.396452 0.8
END
$data1 << END
1 0
1 0.05
1 0.1
1 0.15
1.0115538 0.2
1.0380189 0.25
1.1060219 0.3
1.1359111 0.35
1.1870977 0.4
1.2370636 0.45
1.3869443 0.5
1.4279106 0.55
1.5324102 0.6
1.6023218 0.65
1.6479155 0.7
1.7245598 0.75
1.8375947 0.8
1.9079552 0.85
3.6595209 0.9
4.2842246 0.95
13.396452 0.95
END
$data2 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1.0011864 0.3
1.1036791 0.35
1.2435898 0.4
1.3981023 0.45
1.4575681 0.5
1.4799709 0.55
1.5149158 0.6
1.5224483 0.65
1.5778347 0.7
1.586495 0.75
1.5906364 0.8
1.6588823 0.85
2.0020141 0.9
13.396452 0.9
END
$data3 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1.0066736 0.3
1.0217474 0.35
1.0545408 0.4
1.088618 0.45
1.3298929 0.5
1.3648559 0.55
1.3783749 0.6
1.4656361 0.65
1.5302986 0.7
1.5331078 0.75
1.546 0.8
1.8864185 0.85
2.0203834 0.9
13.396452 0.9
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:1.607574e+01]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'none', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'greedy', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'deletion', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'bisection'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

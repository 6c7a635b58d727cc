set encoding utf8
$data0 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1 0.3
1 0.35
1 0.4
1 0.45
1 0.5
1 0.55
1 0.6
1.1949917 0.65
1.6527062 0.7
2.2340065 0.75
8.2879964 0.8
9.1167961 0.8
END
$data1 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1.0471153 0.25
1.2970325 0.3
1.5857464 0.35
2.0098758 0.4
2.1910258 0.45
2.2225702 0.5
4.7263532 0.55
8.2256297 0.6
9.1167961 0.6
END
$data2 << END
1 0
1.1338338 0.05
1.3003452 0.1
1.5088117 0.15
1.6595928 0.2
2.2736303 0.25
2.8725715 0.3
2.9900804 0.35
3.0607617 0.4
4.3578989 0.45
5.5412293 0.5
5.9686718 0.55
9.1167961 0.55
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:1.094016e+01]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'equal'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

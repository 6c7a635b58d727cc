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
1 0.65
1.1120219 0.7
1.2508646 0.75
1.3405192 0.8
1.4182882 0.85
1.8222255 0.9
2.6115692 0.95
2.9001513 1
6.3096582 1
END
$data1 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1.0371955 0.25
1.0541093 0.3
1.1185449 0.35
1.160209 0.4
1.2116667 0.45
1.2431341 0.5
1.2769505 0.55
1.4030421 0.6
1.4830323 0.65
1.6033431 0.7
1.6084002 0.75
2.4107004 0.8
2.9792129 0.85
3.0004989 0.9
3.093448 0.95
4.5217816 1
6.3096582 1
END
$data2 << END
1 0
1 0.05
1 0.1
1 0.15
1.1134258 0.2
1.2002707 0.25
1.207028 0.3
1.2605816 0.35
1.3025596 0.4
1.3350022 0.45
1.3779264 0.5
1.4111139 0.55
1.4124975 0.6
1.4790125 0.65
1.6392629 0.7
2.1075561 0.75
3.6651549 0.8
4.6265063 0.85
5.2015672 0.9
5.7360529 0.95
6.3096582 0.95
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:7.571590e+00]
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

set encoding utf8
$data0 << END
1 0
1.0262493 0.05
1.2969327 0.1
1.6925251 0.15
2.0140849 0.2
2.1781133 0.25
2.50074 0.3
4.1386499 0.35
4.2557502 0.4
6.0013977 0.45
6.666932 0.5
10.08028 0.55
11.088308 0.55
END
$data1 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1.016097 0.3
1.0296611 0.35
1.0876624 0.4
1.7062613 0.45
2.7143708 0.5
4.8245595 0.55
11.088308 0.55
END
$data2 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1.0425817 0.3
1.0654017 0.35
1.0913508 0.4
1.093795 0.45
1.1114382 0.5
1.137681 0.55
1.1659318 0.6
1.1709773 0.65
1.1912699 0.7
1.2893425 0.75
2.3915055 0.8
11.088308 0.8
END
$data3 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1 0.3
1.0402044 0.35
1.0484168 0.4
1.0659268 0.45
1.109274 0.5
1.1135477 0.55
1.1380199 0.6
1.2175922 0.65
1.2268014 0.7
1.3107589 0.75
2.3637562 0.8
11.088308 0.8
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:1.330597e+01]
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

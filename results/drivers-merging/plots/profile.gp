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
1.0065637 0.55
1.1087023 0.6
1.3171645 0.65
1.4121516 0.7
1.5724336 0.75
1.5798285 0.8
1.7039543 0.85
4.5442188 0.85
END
$data1 << END
1 0
1 0.05
1 0.1
1.1405378 0.15
1.1467298 0.2
1.1482828 0.25
1.3465997 0.3
1.3510045 0.35
1.5400327 0.4
1.6263317 0.45
1.7448161 0.5
1.7996974 0.55
1.8269583 0.6
1.8594505 0.65
2.2066518 0.7
2.4532836 0.75
2.4776127 0.8
4.131108 0.85
4.5442188 0.85
END
$data2 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1.004202 0.3
1.0058257 0.35
1.0231566 0.4
1.1278951 0.45
1.139421 0.5
1.4369615 0.55
1.4468593 0.6
1.5339322 0.65
1.6016203 0.7
1.6635156 0.75
1.7983788 0.8
2.3407348 0.85
4.5442188 0.85
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:5.453063e+00]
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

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
1.1132924 0.7
1.220323 0.75
1.2572642 0.8
1.3484381 0.85
1.4967157 0.9
1.5352354 0.95
1.5950673 1
3.9422809 1
END
$data1 << END
1 0
1 0.05
1 0.1
1 0.15
1.0815139 0.2
1.3247489 0.25
1.3572699 0.3
1.3573343 0.35
1.4342447 0.4
1.4639237 0.45
1.6591504 0.5
1.6596491 0.55
1.6980846 0.6
1.8698096 0.65
2.0335682 0.7
2.1496095 0.75
2.6378092 0.8
2.8753175 0.85
2.9271041 0.9
3.0324945 0.95
3.5838918 1
3.9422809 1
END
$data2 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1.0130318 0.25
1.0248116 0.3
1.0794032 0.35
1.084229 0.4
1.1609298 0.45
1.3575272 0.5
1.4090106 0.55
1.4499698 0.6
1.4884124 0.65
1.5440102 0.7
1.5952455 0.75
1.6125201 0.8
1.8193935 0.85
1.8300283 0.9
1.9836836 0.95
2.1094911 1
3.9422809 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:4.730737e+00]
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

set encoding utf8
$data0 << END
1 0
2.1035872 0.125
6.0222493 0.25
6.2261287 0.375
9.5362009 0.5
12.847304 0.625
24.991327 0.75
34.41116 0.875
60.312518 1
66.34377 1
END
$data1 << END
1 0
2.0237848 0.125
2.4010268 0.25
5.4374022 0.375
6.4678902 0.5
7.6127933 0.625
8.6957034 0.75
17.580988 0.875
22.960339 1
66.34377 1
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
1.2031795 1
66.34377 1
END
$data3 << END
1 0
1 0.125
1.0847789 0.25
1.9994151 0.375
3.4540458 0.5
5.7184716 0.625
6.1654324 0.75
9.7114287 0.875
10.850862 1
66.34377 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:7.961252e+01]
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

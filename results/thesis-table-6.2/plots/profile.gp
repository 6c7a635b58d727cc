set encoding utf8
$data0 << END
1 0
1.5408738 0.125
4.8979498 0.25
4.9164868 0.375
5.3361165 0.5
13.909603 0.625
23.734408 0.75
38.596138 0.875
42.455752 0.875
END
$data1 << END
1 0
1.9328219 0.125
2.4418887 0.25
4.9319201 0.375
6.2087516 0.5
7.3536831 0.625
8.977821 0.75
9.3773044 0.875
13.629798 1
42.455752 1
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
1 1
42.455752 1
END
$data3 << END
1 0
1.0338877 0.125
1.0470506 0.25
1.3476178 0.375
1.3671368 0.5
4.9599121 0.625
8.4379694 0.75
9.0643532 0.875
22.15437 1
42.455752 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:5.094690e+01]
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

set encoding utf8
$data0 << END
1 0
16.126435 0
END
$data1 << END
1 0
16.126435 0
END
$data2 << END
1 0
14.131516 0.125
16.126435 0.125
END
$data3 << END
1 0
14.125617 0.125
16.126435 0.125
END
$data4 << END
1 0
8.825723 0.125
11.490925 0.25
14.440102 0.375
16.126435 0.375
END
$data5 << END
1 0
8.9134748 0.125
14.627511 0.25
14.660395 0.375
16.126435 0.375
END
$data6 << END
1 0
1 0.125
1 0.25
1 0.375
1 0.5
1 0.625
1 0.75
1 0.875
1 1
16.126435 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:1.935172e+01]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'delaunay', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'delaunay-flips', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'quad', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'greedytri', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title 'greedytri-flips', \
     $data5 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title 'edges', \
     $data6 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

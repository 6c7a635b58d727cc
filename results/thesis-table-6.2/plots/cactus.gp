set encoding utf8
$data0 << END
0.015388 0
0.03237 1
0.142734 2
0.359095 3
0.414367 4
0.498527 5
1.184456 6
1.863674 7
2.927449 8
3.2201939 8
END
$data1 << END
0.015388 0
0.036947 1
0.15186 2
0.180784 3
0.199349 4
0.236266 5
0.398038 6
0.853346 7
1.243509 8
3.2201939 8
END
$data2 << END
0.015388 0
0.015388 1
0.019948 2
0.022925 3
0.027951 4
0.043452 5
0.048538 6
0.065163 7
0.19668 8
3.2201939 8
END
$data3 << END
0.015388 0
0.030767 1
0.052653 2
0.054159 3
0.079184 4
0.17233 5
0.216453 6
0.421981 7
1.124709 8
3.2201939 8
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.282333e-02:3.864233e+00]
set yrange [0.0000000000e+00:8.3200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'repair', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'relax', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'greedy'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

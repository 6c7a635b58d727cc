set encoding utf8
$data0 << END
0.046433 679
0.066447 679
0.081876 562
0.099242 549
0.12782 540
0.170575 537
0.243998 535
0.439119 534
0.603607 533
1.069566 531
2.559786 530
20.369907 530
24.524103 530
28.677043 530
32.874901 530
34.968004 529
37.021415 529
60.427857 529
END
$data1 << END
0.066447 486
0.081876 486
0.099242 486
0.12782 486
0.170575 486
0.243998 486
0.439119 486
0.603607 486
1.069566 486
2.559786 486
20.369907 489
24.524103 498
28.677043 502
32.874901 503
34.968004 503
37.021415 505
60.427857 505
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.3688239600e+00:6.2843113960e+01]
set yrange [4.7828000000e+02:6.8672000000e+02]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.776
set key at screen 0.776, graph 1 left top Left reverse samplen 3
set terminal svg size 812,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-cgshop', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title ''
set terminal pdfcairo size 15.3cm,9cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

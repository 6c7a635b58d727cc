set encoding utf8
$data0 << END
0.171017 0
0.171017 1
0.426127 2
0.760493 3
1.045841 4
1.608075 5
1.788986 6
3.570348 7
4.476153 8
4.695055 9
5.893027 10
12.238425 11
38.518746 11
END
$data1 << END
0.171017 0
0.19347 1
0.595371 2
1.863827 3
1.905612 4
2.136796 5
3.974881 6
4.790291 7
5.308116 8
5.362691 9
7.003367 10
7.332286 11
38.518746 11
END
$data2 << END
0.171017 0
0.198071 1
0.656791 2
1.379964 3
1.976641 4
2.668625 5
4.707411 6
4.758197 7
4.784463 8
5.065527 9
5.327571 10
6.327743 11
38.518746 11
END
$data3 << END
0.171017 0
4.953421 1
7.738038 2
16.795594 3
21.487926 4
38.518746 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.425142e-01:4.622250e+01]
set yrange [0.0000000000e+00:1.1440000000e+01]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.801
set key at screen 0.801, graph 1 left top Left reverse samplen 3
set terminal svg size 786,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'lazy', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'iterative', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'peer'
set terminal pdfcairo size 14.8cm,9cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.171017 0.171017
35.017042 35.017042
END
$data1 << END
5.893027 7.332286
1.608075 1.905612
12.238425 3.974881
4.695055 5.308116
3.570348 5.362691
0.426127 0.595371
0.760493 7.003367
1.788986 2.136796
1.045841 1.863827
4.476153 4.790291
0.171017 0.19347
END
$data2 << END
5.893027 5.327571
1.608075 2.668625
12.238425 4.758197
4.695055 4.707411
3.570348 4.784463
0.426127 0.656791
0.760493 5.065527
1.788986 1.976641
1.045841 1.379964
4.476153 6.327743
0.171017 0.198071
END
$data3 << END
12.238425 21.487926
0.426127 4.953421
0.760493 7.738038
1.045841 16.795594
END
$data4 << END
5.893027 30.801824
1.608075 30.880998
4.695055 30.964953
3.570348 30.896559
1.788986 30.707409
4.476153 30.629502
0.171017 35.017042
END
set xlabel 'auto, seconds'
set ylabel 'each other, seconds'
set logscale x
set logscale y
set xrange [1.425142e-01:4.202045e+01]
set yrange [1.425142e-01:4.202045e+01]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.801
set key at screen 0.801, graph 1 left top Left reverse samplen 3
set terminal svg size 786,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.7 linecolor rgb '#E69F00' title 'lazy', \
     $data2 with points pointtype 9 pointsize 0.7 linecolor rgb '#009E73' title 'iterative', \
     $data3 with points pointtype 11 pointsize 0.7 linecolor rgb '#CC79A7' title 'peer', \
     $data4 with points pointtype 10 pointsize 0.7 linecolor rgb '#CC79A7' title ''
set terminal pdfcairo size 14.8cm,9cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

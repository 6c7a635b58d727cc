set encoding utf8
$data0 << END
0.005281 2
0.005286 2
0.006868 4
0.007825 5
0.052266 5
0.13104 5
0.133494 5
0.227516 5
0.23862 5
0.276533 5
0.330302 5
0.40449 5
4.018776 7
4.020907 7
END
$data1 << END
0.227516 11
0.23862 10
0.276533 9
0.330302 8
0.40449 7
4.018776 7
4.020907 7
END
$data2 << END
0.004992 2
0.004997 2
0.006677 4
0.007626 5
0.05171 5
0.148333 5
0.151385 5
0.363157 5
0.45798 5
0.573047 5
0.900199 7
0.901236 7
END
$data3 << END
0.363157 10
0.45798 8
0.573047 7
0.900199 7
0.901236 7
END
$data4 << END
0.00505 2
0.005055 2
0.005972 4
0.006911 5
0.014276 5
2.233232 6
2.709863 7
2.732627 7
2.733059 7
END
$data5 << END
2.732627 7
2.733059 7
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.5564460000e-01:4.1815436000e+00]
set yrange [1.6400000000e+00:1.1360000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'itub, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'itub, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'no-itub, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'no-itub, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'auto, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

set encoding utf8
$data0 << END
0.113362 1
0.113441 1
1.502919 1
1.50341 1
END
$data1 << END
0.058996 1
0.059076 1
0.985393 1
1.502075 1
END
$data2 << END
0.038265 1
0.038328 1
0.549358 1
1.501585 1
1.502185 1
END
$data3 << END
0.048755 1
0.048836 1
0.673271 1
1.501489 1
1.502004 1
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.0340800000e-02:1.5620158000e+00]
set yrange [9.6000000000e-01:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'none, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'greedy, incumbent', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'deletion, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title 'bisection, incumbent'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

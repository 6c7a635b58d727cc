set encoding utf8
$data0 << END
0.109124 1
0.109207 1
1.502085 1
1.502454 1
END
$data1 << END
0.033705 1
0.033758 1
0.624171 1
1.502577 1
END
$data2 << END
0.039305 1
0.039366 1
0.504837 1
1.501547 1
1.502112 1
END
$data3 << END
0.046948 1
0.047028 1
0.570598 1
1.501434 1
1.502666 1
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.5053440000e-02:1.5614244400e+00]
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

set encoding utf8
$data0 << END
0.00349 33
0.003525 33
0.003914 29
0.018087 29
0.018622 29
END
$data1 << END
0.003525 22
0.003914 22
0.018087 29
0.018622 29
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [2.8847200000e-03:1.9227280000e-02]
set yrange [2.1560000000e+01:3.3440000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-convex-partition-peer, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'bench-convex-partition-peer, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

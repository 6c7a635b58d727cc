set encoding utf8
$data0 << END
0.002796 436
0.011824 431
0.021218 431
0.043145 412
0.053958 410
0.05397 410
0.057199 410
END
$data1 << END
0.021218 409
0.043145 409
0.053958 409
0.05397 410
0.057199 410
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [6.1988000000e-04:5.9375120000e-02]
set yrange [4.0792000000e+02:4.3708000000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-rect-partition-peer, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'bench-rect-partition-peer, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

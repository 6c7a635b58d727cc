set encoding utf8
$data0 << END
0.16538 25
0.696409 25
2.741004 24
2.741882 24
END
$data1 << END
0.137312 23
0.16538 23
0.696409 24
2.741004 24
2.741882 24
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [3.3129200000e-02:2.8460648000e+00]
set yrange [2.2920000000e+01:2.5080000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-disk-cover-peer, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'bench-disk-cover-peer, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

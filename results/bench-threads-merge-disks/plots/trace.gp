set encoding utf8
$data0 << END
0.445318 48562
0.450098 48562
0.459214 48562
END
$data1 << END
0.327363 48728
0.445318 48728
0.450098 48562
0.459214 48562
END
$data2 << END
0.435609 48562
0.440433 48562
0.449287 48562
END
$data3 << END
0.326867 48728
0.435609 48728
0.440433 48562
0.449287 48562
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [3.2157312000e-01:4.6450788000e-01]
set yrange [4.8555360000e+04:4.8734640000e+04]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title '1, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title '2, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

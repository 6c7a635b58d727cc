set encoding utf8
$data0 << END
0.389912 48562
0.394274 48562
0.402363 48562
END
$data1 << END
0.284683 48728
0.389912 48728
0.394274 48562
0.402363 48562
END
$data2 << END
0.366181 48562
0.370725 48562
0.378914 48562
END
$data3 << END
0.267536 48728
0.366181 48728
0.370725 48562
0.378914 48562
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [2.6214292000e-01:4.0775608000e-01]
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

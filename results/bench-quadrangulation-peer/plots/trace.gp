set encoding utf8
$data0 << END
0.032181 14
0.036409 14
0.03782 14
END
$data1 << END
0.024788 13
0.032181 13
0.036409 14
0.03782 14
END
$data2 << END
3.075947 15
3.149055 15
4.486073 14
4.491322 14
4.49246 14
END
$data3 << END
3.149055 13
4.486073 13
4.491322 14
4.49246 14
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.5391888000e-01:4.6711668800e+00]
set yrange [1.2920000000e+01:1.5080000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'auto, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'paper, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'paper, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

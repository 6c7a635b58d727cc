set encoding utf8
$data0 << END
0.011472 366
0.161781 366
0.298297 366
3.139092 366
END
$data1 << END
0.161781 314.8958725
0.298297 315
3.139092 315
END
$data2 << END
0.011412 366
0.014908 366
END
$data3 << END
0.003781 371
0.007163 366
0.012526 366
0.012638 354
0.017257 354
0.017642 354
END
$data4 << END
0.012526 353
0.012638 353
0.017257 354
0.017642 354
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.2163144000e-01:3.2645044400e+00]
set yrange [3.1265170745e+02:3.7324416510e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'full, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'full, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'guillotine, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'auto, incumbent', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

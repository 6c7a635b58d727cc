set encoding utf8
$data0 << END
0.017172 400
0.232371 400
0.481706 400
3.024678 400
END
$data1 << END
0.232371 339.4167911
0.481706 340
3.024678 340
END
$data2 << END
0.009845 400
0.010113 400
END
$data3 << END
0.003346 412
0.010676 400
0.016818 400
0.016941 388
0.022484 388
0.022916 388
END
$data4 << END
0.016818 386
0.016941 386
0.022484 388
0.022916 388
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.1750728000e-01:3.1455312800e+00]
set yrange [3.3651346276e+02:4.1490332836e+02]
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

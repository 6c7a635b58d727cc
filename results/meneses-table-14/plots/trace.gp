set encoding utf8
$data0 << END
0.030702 471
0.052535 471
0.104474 471
0.234808 471
0.375741 471
0.597694 471
0.875929 471
1.206143 471
1.575798 471
1.913913 471
2.251471 471
2.598788 471
3.683854 471
3.903084 471
4.074634 471
4.188741 471
4.250216 471
4.286898 471
4.318454 471
4.319472 451
4.322242 451
END
$data1 << END
1.575798 240
1.913913 287
2.251471 294
2.598788 314
3.683854 357
3.903084 399
4.074634 415
4.188741 439
4.250216 445
4.286898 447
4.318454 451
4.319472 451
4.322242 451
END
$data2 << END
0.007517 486
0.00942 480
0.039638 480
0.039842 451
0.046248 451
0.047049 451
END
$data3 << END
0.039638 450
0.039842 450
0.046248 451
0.047049 451
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.6507200000e-01:4.4948310000e+00]
set yrange [2.3016000000e+02:4.9584000000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'price, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'price, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'auto, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

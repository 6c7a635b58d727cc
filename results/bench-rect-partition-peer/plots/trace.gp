set encoding utf8
$data0 << END
0.004042 440
0.017652 420
0.028559 420
0.048483 407
0.058761 406
0.064393 406
0.068036 406
END
$data1 << END
0.028559 405
0.048483 405
0.058761 405
0.064393 406
0.068036 406
END
$data2 << END
0.021536 420
0.035544 420
0.155033 420
0.286171 420
0.515 420
0.743911 420
0.944153 420
1.095018 420
1.21817 420
1.308005 420
1.40044 420
1.47162 420
1.520457 420
1.558996 420
1.580062 420
1.597096 420
1.705593 407
2.074329 406
2.084612 406
END
$data3 << END
0.944153 277
1.095018 297
1.21817 335
1.308005 340
1.40044 368
1.47162 381
1.520457 384
1.558996 397
1.580062 401
1.597096 406
1.705593 406
2.074329 406
2.084612 406
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-7.9180800000e-02:2.1678348000e+00]
set yrange [2.7048000000e+02:4.4652000000e+02]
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

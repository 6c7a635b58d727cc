set encoding utf8
$data0 << END
0.035045 471
0.057743 471
0.112961 471
0.252956 471
0.404313 471
0.64422 471
0.933185 471
1.290562 471
1.679657 471
2.048714 471
2.427017 471
2.813634 471
3.984042 471
4.2242 471
4.41132 471
4.533385 471
4.600015 471
4.640084 471
4.674466 471
4.675658 451
4.678726 451
END
$data1 << END
1.679657 240
2.048714 287
2.427017 294
2.813634 314
3.984042 357
4.2242 399
4.41132 415
4.533385 439
4.600015 445
4.640084 447
4.674466 451
4.675658 451
4.678726 451
END
$data2 << END
0.004356 486
0.006218 480
0.027508 480
0.027724 451
0.034372 451
0.035514 451
END
$data3 << END
0.027508 450
0.027724 450
0.034372 451
0.035514 451
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.8261880000e-01:4.8657008000e+00]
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

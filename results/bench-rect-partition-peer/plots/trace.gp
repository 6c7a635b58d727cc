set encoding utf8
$data0 << END
0.002372 440
0.011733 420
0.019825 420
0.033878 407
0.041324 406
0.045311 406
0.047432 406
END
$data1 << END
0.019825 405
0.033878 405
0.041324 405
0.045311 406
0.047432 406
END
$data2 << END
0.014648 420
0.024812 420
0.112666 420
0.211537 420
0.37218 420
0.543176 420
0.709071 420
0.851971 420
0.974612 420
1.058723 420
1.144469 420
1.211112 420
1.256738 420
1.292299 420
1.311894 420
1.327646 420
1.424167 407
1.771409 406
1.782191 406
END
$data3 << END
0.709071 277
0.851971 297
0.974612 335
1.058723 340
1.144469 368
1.211112 381
1.256738 384
1.292299 397
1.311894 401
1.327646 406
1.424167 406
1.771409 406
1.782191 406
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-6.8820760000e-02:1.8533837600e+00]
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

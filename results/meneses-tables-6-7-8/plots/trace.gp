set encoding utf8
$data0 << END
0.005822 120
0.038947 120
0.066608 120
1.648505 120
6.011928 120
END
$data1 << END
0.038947 108.6280856
0.066608 109
1.648505 110
6.011928 110
END
$data2 << END
0.006368 120
0.041999 120
0.082594 120
1.500832 120
4.004937 118
6.013549 118
END
$data3 << END
0.041999 110.8157443
0.082594 111
1.500832 113
4.004937 113
6.013549 113
END
$data4 << END
0.005707 120
0.037654 120
0.064979 120
1.737507 120
3.878845 119
4.822498 117
6.014188 117
END
$data5 << END
0.037654 108.6280856
0.064979 109
1.737507 113
3.878845 113
4.822498 113
6.014188 113
END
$data6 << END
0.004608 120
0.004933 120
END
$data7 << END
0.003729 124
0.005212 120
0.007138 120
0.008639 116
0.009312 116
END
$data8 << END
0.007138 116
0.008639 116
0.009312 116
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.3668936000e-01:6.2546063600e+00]
set yrange [1.0801320906e+02:1.2461487657e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'basic, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'basic, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'full, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'full, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'cuts, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'cuts, bound', \
     $data6 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title 'guillotine, incumbent', \
     $data7 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 1 title 'auto, incumbent', \
     $data8 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

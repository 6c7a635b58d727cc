set encoding utf8
$data0 << END
0.004587 29
0.004627 29
0.005068 27
0.005967 26
0.020569 26
0.020977 26
END
$data1 << END
0.004627 20
0.005068 20
0.005967 20
0.020569 26
0.020977 26
END
$data2 << END
0.059132 27
2.295599 27
2.374604 27
2.426536 27
2.480615 27
2.53087 27
2.5676 27
2.613554 27
2.634569 27
2.652766 27
2.717361 27
2.73055 27
2.73761 27
2.774228 27
2.883998 26
3.091641 26
END
$data3 << END
2.634569 13
2.652766 16
2.717361 20
2.73055 21
2.73761 25
2.774228 26
2.883998 26
3.091641 26
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.1889516000e-01:3.2151231600e+00]
set yrange [1.2360000000e+01:2.9640000000e+01]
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

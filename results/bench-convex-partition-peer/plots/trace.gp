set encoding utf8
$data0 << END
0.004033 29
0.004068 29
0.004526 27
0.005027 26
0.017923 26
0.018282 26
END
$data1 << END
0.004068 20
0.004526 20
0.005027 20
0.017923 26
0.018282 26
END
$data2 << END
0.05952 27
2.598361 27
2.675232 27
2.727412 27
2.779449 27
2.832334 27
2.868002 27
2.911242 27
2.932104 27
2.949154 27
3.01088 27
3.023539 27
3.031008 27
3.07026 27
3.179111 26
3.382703 26
END
$data3 << END
2.932104 13
2.949154 16
3.01088 20
3.023539 21
3.031008 25
3.07026 26
3.179111 26
3.382703 26
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.3111380000e-01:3.5178498000e+00]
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

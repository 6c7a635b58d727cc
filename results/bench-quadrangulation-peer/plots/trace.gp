set encoding utf8
$data0 << END
0.035185 14
0.040063 14
0.041388 14
END
$data1 << END
0.02737 13
0.035185 13
0.040063 14
0.041388 14
END
$data2 << END
3.408863 15
3.491417 15
5.00575 14
5.011785 14
5.012962 14
END
$data3 << END
3.491417 13
5.00575 13
5.011785 14
5.012962 14
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.7205368000e-01:5.2123856800e+00]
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

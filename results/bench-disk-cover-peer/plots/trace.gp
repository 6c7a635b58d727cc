set encoding utf8
$data0 << END
0.179693 25
0.706927 25
2.339823 24
2.340984 24
END
$data1 << END
0.152901 23
0.179693 23
0.706927 24
2.339823 24
2.340984 24
END
$data2 << END
0.033621 34
0.463164 34
2.600236 26
5.3255 25
6.009293 25
END
$data3 << END
0.463164 23
2.600236 23
5.3255 23
6.009293 23
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.0540588000e-01:6.2483198800e+00]
set yrange [2.2560000000e+01:3.4440000000e+01]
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

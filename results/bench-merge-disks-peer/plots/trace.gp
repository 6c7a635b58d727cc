set encoding utf8
$data0 << END
0.024662 1827
0.025987 1827
0.029045 1827
0.034066 1827
0.040836 1827
0.044356 1830
0.050554 1830
END
$data1 << END
0.011483 1981
0.024662 1981
0.025987 1975
0.029045 1966
0.034066 1945
0.040836 1830
0.044356 1830
0.050554 1830
END
$data2 << END
0.028691 1827
0.330449 1827
6.068616 1827
6.069253 1827
END
$data3 << END
0.012175 1981
0.028691 1981
0.330449 1975
6.068616 1974
6.069253 1974
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.3082780000e-01:6.3115638000e+00]
set yrange [1.8208400000e+03:1.9871600000e+03]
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

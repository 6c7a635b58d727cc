set encoding utf8
$data0 << END
0.019752 125
0.035283 126
0.035287 126
0.035906 126
END
$data1 << END
0.019323 130
0.019752 130
0.035283 130
0.035287 126
0.035906 126
END
$data2 << END
0.02014 125
0.0282 126
0.028203 126
0.028597 126
END
$data3 << END
0.019718 130
0.02014 130
0.0282 130
0.028203 126
0.028597 126
END
$data4 << END
0.022094 125
0.027496 126
0.0275 126
0.028063 126
END
$data5 << END
0.021622 130
0.022094 130
0.027496 130
0.0275 126
0.028063 126
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [1.8659680000e-02:3.6569320000e-02]
set yrange [1.2480000000e+02:1.3020000000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'assignment, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'assignment, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'benders, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'benders, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'auto, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

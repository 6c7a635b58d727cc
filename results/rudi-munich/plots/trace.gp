set encoding utf8
$data0 << END
0.026145 125
0.0451 126
0.045114 126
0.046743 126
END
$data1 << END
0.025836 130
0.026145 130
0.0451 130
0.045114 126
0.046743 126
END
$data2 << END
0.023024 125
0.032543 126
0.032556 126
0.032884 126
END
$data3 << END
0.022693 130
0.023024 130
0.032543 130
0.032556 126
0.032884 126
END
$data4 << END
0.028502 125
0.033397 126
0.033411 126
0.034548 126
END
$data5 << END
0.028175 130
0.028502 130
0.033397 130
0.033411 126
0.034548 126
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [2.1731000000e-02:4.7705000000e-02]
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

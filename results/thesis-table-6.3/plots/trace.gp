set encoding utf8
$data0 << END
0.02814 100
0.03281 97
0.05663 93
0.326211 93
8.042327 93
END
$data1 << END
0.326211 70
8.042327 70
END
$data2 << END
1.802828 74
1.859063 74
4.560719 73
4.616394 72
8.006395 72
END
$data3 << END
1.859063 70
4.560719 70
4.616394 70
8.006395 70
END
$data4 << END
0.157323 73
0.441095 73
8.015885 73
END
$data5 << END
0.129717 70
0.157323 70
0.441095 71
8.015885 71
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.9242748000e-01:8.3628944800e+00]
set yrange [6.8800000000e+01:1.0120000000e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'lazy, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'iterative, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'auto, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

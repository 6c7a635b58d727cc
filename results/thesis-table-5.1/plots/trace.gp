set encoding utf8
$data0 << END
0.004546 2
0.00455 2
0.006333 4
0.007039 5
0.043665 5
0.126361 5
0.129071 5
0.234424 5
0.246363 5
0.287378 5
0.345944 5
0.42594 5
4.351312 7
4.354032 7
END
$data1 << END
0.234424 11
0.246363 10
0.287378 9
0.345944 8
0.42594 7
4.351312 7
4.354032 7
END
$data2 << END
0.003339 2
0.003342 2
0.005327 4
0.005999 5
0.040427 5
0.116934 5
0.11964 5
0.291068 5
0.368211 5
0.457186 5
0.74221 7
0.74345 7
END
$data3 << END
0.291068 10
0.368211 8
0.457186 7
0.74221 7
0.74345 7
END
$data4 << END
0.004473 2
0.004476 2
0.00515 4
0.005846 5
0.012074 5
1.778846 6
2.149785 7
2.168276 7
2.168849 7
END
$data5 << END
2.168276 7
2.168849 7
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.7068872000e-01:4.5280597200e+00]
set yrange [1.6400000000e+00:1.1360000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'itub, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'itub, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'no-itub, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'no-itub, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'auto, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

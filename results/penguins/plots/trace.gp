set encoding utf8
$data0 << END
0.00339 0
0.003393 0
0.003942 28
0.011344 28
0.021224 28
0.021575 28
END
$data1 << END
0.003393 34
0.003942 34
0.011344 29
0.021224 28
0.021575 28
END
$data2 << END
0.003452 0
0.003455 0
0.004515 28
0.024443 28
0.03065 28
0.031653 28
0.031987 28
END
$data3 << END
0.003455 34
0.004515 34
0.024443 31
0.03065 29
0.031653 28
0.031987 28
END
$data4 << END
0.004257 0
0.004262 0
0.004726 28
0.006903 28
END
$data5 << END
0.004262 34
0.004726 34
0.006903 34
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [2.2461200000e-03:3.3130880000e-02]
set yrange [0.0000000000e+00:3.5360000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'auto, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'price, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'price, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'two-islands, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'two-islands, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

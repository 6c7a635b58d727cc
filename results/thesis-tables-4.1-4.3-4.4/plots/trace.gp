set encoding utf8
$data0 << END
0.004747 0
0.08294 12
0.086516 12
END
$data1 << END
0.004403 0
0.096733 14
0.100442 14
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [5.6144000000e-04:1.0428356000e-01]
set yrange [0.0000000000e+00:1.4560000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'natural, bound', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'partition, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

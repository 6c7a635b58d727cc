set encoding utf8
$data0 << END
0.005809 0
0.106417 12
0.110918 12
END
$data1 << END
0.004491 0
0.095534 14
0.099009 14
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [2.3392000000e-04:1.1517508000e-01]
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

set encoding utf8
$data0 << END
0.041347 11
0.061685 10
0.064358 10
END
$data1 << END
0.024004 10
0.041347 10
0.061685 10
0.064358 10
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [2.2389840000e-02:6.5972160000e-02]
set yrange [9.9600000000e+00:1.1040000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-quadrangulation-peer, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'bench-quadrangulation-peer, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

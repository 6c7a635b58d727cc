set encoding utf8
$data0 << END
0.047609 1
0.047693 1
4.45257 1
5.002136 1
END
$data1 << END
0.057762 1
0.057821 1
2.33885 1
5.002297 1
END
$data2 << END
0.059696 1
0.059784 1
4.559398 1
5.002042 1
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.5057852000e-01:5.2004845200e+00]
set yrange [9.6000000000e-01:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'iterative, incumbent', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'equal, incumbent'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

set encoding utf8
$data0 << END
0.80165 1133
1.741573 1116
3.916176 1113
5.607913 1111
6.525587 1106
7.887455 1105
9.368289 1104
10.757182 1102
20.007903 1102
END
$data1 << END
0.004039 1080
0.273827 1087
0.80165 1087
1.741573 1087
3.916176 1087
5.607913 1087
6.525587 1087
7.887455 1087
9.368289 1087
10.757182 1087
20.007903 1087
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-7.9611556000e-01:2.0808057560e+01]
set yrange [1.0778800000e+03:1.1351200000e+03]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.745
set key at screen 0.745, graph 1 left top Left reverse samplen 3
set terminal svg size 846,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-scheduling', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title ''
set terminal pdfcairo size 16.0cm,9cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

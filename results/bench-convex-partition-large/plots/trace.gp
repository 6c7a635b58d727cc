set encoding utf8
$data0 << END
0.518688 6728
0.523211 6728
0.657258 5400
0.803232 5294
2.059688 5294
2.349201 5230
2.853852 5201
3.628182 5183
5.156828 5166
7.910122 5148
23.569238 5120
23.570847 5120
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-4.0339836000e-01:2.4492933360e+01]
set yrange [5.0556800000e+03:6.7923200000e+03]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-convex-partition-large, incumbent'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

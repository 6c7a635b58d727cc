set encoding utf8
$data0 << END
0.056483 0
0.056483 1
0.077734 2
0.092286 3
0.352811 4
0.506496 5
0.654867 6
0.843681 7
0.871387 8
1.305613 9
1.327394 10
1.743269 11
1.867019 12
2.898769 13
3.148856 14
9.965359 15
10.730673 16
19.344943 17
22.003183 18
44.185275 19
51.151349 20
59.604312 21
66.470643 21
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [4.706917e-02:7.976477e+01]
set yrange [0.0000000000e+00:2.1840000000e+01]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.776
set key at screen 0.776, graph 1 left top Left reverse samplen 3
set terminal svg size 812,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-cgshop'
set terminal pdfcairo size 15.3cm,9cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

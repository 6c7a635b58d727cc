set encoding utf8
$data0 << END
0.182417 0
0.182417 1
0.457881 2
0.768999 3
0.808497 4
0.975878 5
1.002374 6
1.020596 7
1.04733 8
1.214096 9
1.865472 10
5.01217 11
5.754339 12
6.3297729 12
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.520142e-01:7.595727e+00]
set yrange [0.0000000000e+00:1.2480000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'thesis-table-6.1'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

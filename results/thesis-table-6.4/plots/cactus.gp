set encoding utf8
$data0 << END
0.094815 0
0.094815 1
0.11806 2
0.131364 3
2.881296 4
9.38639 5
14.97406 6
16.54338 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [7.901250e-02:1.985206e+01]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'thesis-table-6.4'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

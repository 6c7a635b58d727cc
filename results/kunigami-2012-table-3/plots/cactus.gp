set encoding utf8
$data0 << END
0.031131 0
0.031131 1
0.033323 2
0.033902 3
0.038057 4
0.049826 5
0.055064 6
0.075352 7
0.081381 8
0.087306 9
0.088982 10
1.186947 11
1.187819 12
1.3066009 12
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.594250e-02:1.567921e+00]
set yrange [0.0000000000e+00:1.2480000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'kunigami-2012-table-3'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

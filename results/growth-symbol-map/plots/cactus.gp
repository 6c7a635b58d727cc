set encoding utf8
$data0 << END
0.031454 0
0.031454 1
0.866564 2
1.435216 3
3.570345 4
5.482011 5
32.16734 6
35.384074 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.621167e-02:4.246089e+01]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-symbol-map'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

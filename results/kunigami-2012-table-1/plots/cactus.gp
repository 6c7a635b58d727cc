set encoding utf8
$data0 << END
0.031719 0
0.031719 1
0.035928 2
0.051176 3
0.082074 4
0.087698 5
1.187874 6
1.321452 6
END
$data1 << END
0.031719 0
0.03351 1
0.036803 2
0.05144 3
0.083375 4
0.098598 5
1.20132 6
1.321452 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.643250e-02:1.585742e+00]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'ACB', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'AB'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

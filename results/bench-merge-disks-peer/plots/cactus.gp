set encoding utf8
$data0 << END
0.018159 0
0.018159 1
0.018674 2
0.050554 3
0.055779 4
6.6761783 4
END
$data1 << END
0.018159 0
6.6761783 0
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.513250e-02:8.011414e+00]
set yrange [0.0000000000e+00:4.1600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'paper'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.026548 0
0.028447 1
0.028556 2
0.028828 3
0.040032 4
0.042816 5
0.044051 6
0.04569 7
0.048447 8
0.07222 9
0.09913 10
0.1106963 10
END
$data1 << END
0.026548 0
0.026548 1
0.026898 2
0.040955 3
0.042441 4
0.044945 5
0.048095 6
0.049163 7
0.061799 8
0.084542 9
0.100633 10
0.1106963 10
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.212333e-02:1.328356e-01]
set yrange [0.0000000000e+00:1.0400000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'nearest', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'relaxed'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.014608 0
1.074412 1
1.411884 2
2.622184 3
2.694643 4
6.73566 5
11.007981 5
END
$data1 << END
0.014608 0
0.014608 1
0.015072 2
0.016906 3
0.018462 4
0.020629 5
0.028734 6
11.007981 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.217333e-02:1.320958e+01]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'pairs', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.017136 0
0.190128 1
0.441094 2
0.955339 3
3.589831 4
4.678726 5
5.1465986 5
END
$data1 << END
0.017136 0
0.017136 1
0.022351 2
0.024484 3
0.035514 4
0.115104 5
5.1465986 5
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.428000e-02:6.175918e+00]
set yrange [0.0000000000e+00:5.2000000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'price', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.017393 0
0.204163 1
0.420459 2
0.907053 3
3.346483 4
4.322242 5
4.7544662 5
END
$data1 << END
0.017393 0
0.017393 1
0.023225 2
0.025777 3
0.047049 4
0.113564 5
4.7544662 5
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.449417e-02:5.705359e+00]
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

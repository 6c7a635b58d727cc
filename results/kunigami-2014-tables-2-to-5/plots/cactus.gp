set encoding utf8
$data0 << END
0.011405 0
0.011405 1
0.016449 2
0.016537 3
0.018348 4
0.021346 5
0.021828 6
0.02317 7
0.038646 8
0.074509 9
5.9854993 9
END
$data1 << END
0.011405 0
0.0122 1
0.018235 2
0.019635 3
0.021995 4
0.029593 5
0.029709 6
0.037743 7
0.250962 8
5.9854993 8
END
$data2 << END
0.011405 0
0.012538 1
0.027923 2
5.9854993 2
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [9.504167e-03:7.182599e+00]
set yrange [0.0000000000e+00:9.3600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'M2', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'M1', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'M1-plain'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

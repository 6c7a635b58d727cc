set encoding utf8
$data0 << END
0.139595 0
0.151793 1
0.178447 2
0.22136 3
0.224237 4
0.236279 5
0.239707 6
0.274484 7
0.30044 8
0.308006 9
0.339778 10
0.369577 11
0.387793 12
0.403592 13
0.430593 14
0.43278 15
0.596416 16
0.707622 17
0.896671 18
1.205715 19
1.846944 20
5.5139436 20
END
$data1 << END
0.139595 0
0.139595 1
0.160217 2
0.182437 3
0.208571 4
0.272109 5
0.330478 6
0.350344 7
0.369192 8
0.381037 9
0.400525 10
0.426085 11
0.521862 12
0.586054 13
0.633537 14
0.674136 15
0.722232 16
0.916476 17
1.126885 18
1.424703 19
1.66838 20
5.5139436 20
END
$data2 << END
0.139595 0
0.152423 1
0.16711 2
0.216686 3
0.220171 4
0.329191 5
0.367179 6
0.383255 7
0.400872 8
0.427699 9
0.431844 10
0.435045 11
0.462752 12
0.577135 13
0.671842 14
0.872806 15
1.180354 16
1.642069 17
1.699521 18
5.5139436 18
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.163292e-01:6.616732e+00]
set yrange [0.0000000000e+00:2.0800000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'equal'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.185997 0
0.185997 1
0.300822 2
0.374884 3
0.704751 4
0.713399 5
1.01949 6
1.052726 7
1.216646 8
1.228683 9
1.309868 10
1.753881 11
1.767439 12
2.132376 13
2.176974 14
2.616177 15
4.318255 16
5.5740432 16
END
$data1 << END
0.185997 0
0.206402 1
0.232745 2
0.248334 3
0.371921 4
0.985569 5
1.930916 6
2.318406 7
2.579828 8
2.713522 9
3.178609 10
3.401135 11
3.689567 12
5.5740432 12
END
$data2 << END
0.185997 0
0.478823 1
0.615746 2
0.619507 3
0.884904 4
1.01893 5
1.125355 6
1.550926 7
2.41714 8
3.258552 9
4.078555 10
4.273865 11
5.5740432 11
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.549975e-01:6.688852e+00]
set yrange [0.0000000000e+00:1.6640000000e+01]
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

set encoding utf8
$data0 << END
0.062293 0
0.086748 1
0.112842 2
0.194964 3
0.237573 4
0.457238 5
0.524839 6
0.603547 7
0.654155 8
0.916981 9
0.952618 10
1.11964 11
1.6687187 11
END
$data1 << END
0.062293 0
0.064545 1
0.077576 2
0.090348 3
0.091353 4
0.099332 5
0.112307 6
0.125832 7
0.393778 8
0.420918 9
0.506337 10
0.671975 11
1.6687187 11
END
$data2 << END
0.062293 0
0.067429 1
0.075786 2
0.083152 3
0.083789 4
0.097365 5
0.110925 6
0.123385 7
0.130036 8
0.141992 9
0.152413 10
0.194151 11
0.194389 12
0.202157 13
0.274922 14
0.357661 15
0.461637 16
1.6687187 16
END
$data3 << END
0.062293 0
0.062293 1
0.063776 2
0.082233 3
0.085671 4
0.087205 5
0.094576 6
0.095748 7
0.111171 8
0.125419 9
0.156204 10
0.183343 11
0.187891 12
0.210424 13
0.255533 14
0.35815 15
0.456282 16
1.6687187 16
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [5.191083e-02:2.002462e+00]
set yrange [0.0000000000e+00:1.6640000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'none', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'greedy', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'deletion', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'bisection'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.010796 0
0.109711 1
0.116765 2
0.125242 3
1.592506 4
3.212071 5
6.165568 6
11.042071 6
END
$data1 << END
0.010796 0
0.065665 1
0.118535 2
0.129852 3
1.833978 4
3.708144 5
5.890174 6
11.042071 6
END
$data2 << END
0.010796 0
0.065912 1
0.121057 2
0.133052 3
1.522426 4
3.25177 5
5.554577 6
11.042071 6
END
$data3 << END
0.010796 0
0.065886 1
0.120471 2
0.172511 3
1.838207 4
3.480066 5
11.042071 5
END
$data4 << END
0.010796 0
0.170888 1
0.196705 2
0.239402 3
2.8003 4
4.673334 5
7.890677 6
11.042071 6
END
$data5 << END
0.010796 0
0.185278 1
0.205607 2
0.217161 3
2.303148 4
6.397344 5
7.594567 6
11.042071 6
END
$data6 << END
0.010796 0
0.194458 1
0.195861 2
0.202249 3
2.508357 4
6.136315 5
9.200346 6
11.042071 6
END
$data7 << END
0.010796 0
0.010796 1
0.015551 2
0.022977 3
0.02509 4
0.025976 5
0.028092 6
11.042071 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [8.996667e-03:1.325048e+01]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1-full', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2-full-edges', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title '3-full-heuristic', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title '4-full-degrees', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title '5-priced', \
     $data5 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title '6-priced-wentges', \
     $data6 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title '7-priced-barrier', \
     $data7 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 3 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

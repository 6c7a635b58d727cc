set encoding utf8
$data0 << END
0.025115 0
0.082597 1
0.407739 2
0.419883 3
0.748281 4
0.969342 5
2.277194 6
3.200751 7
5.5106788 7
END
$data1 << END
0.025115 0
0.130895 1
0.235511 2
0.334006 3
0.388078 4
0.609863 5
0.898623 6
1.210722 7
2.127148 8
5.5106788 8
END
$data2 << END
0.025115 0
0.025115 1
0.053604 2
0.053796 3
0.078687 4
0.082933 5
0.134857 6
0.156066 7
0.464928 8
5.5106788 8
END
$data3 << END
0.025115 0
0.073284 1
0.10604 2
0.139427 3
0.163409 4
0.453929 5
0.556407 6
0.751734 7
2.306002 8
5.5106788 8
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.092917e-02:6.612815e+00]
set yrange [0.0000000000e+00:8.3200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'repair', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'relax', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'greedy'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

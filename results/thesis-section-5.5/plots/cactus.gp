set encoding utf8
$data0 << END
0.00269 0
0.003031 1
0.003172 2
0.003758 3
0.164466 4
0.212814 5
1.130449 6
5.5074646 6
END
$data1 << END
0.00269 0
0.002788 1
0.002909 2
0.003117 3
0.004904 4
0.005863 5
0.098437 6
0.119982 7
0.847259 8
5.5074646 8
END
$data2 << END
0.00269 0
0.002903 1
0.002953 2
0.002955 3
0.003686 4
0.007569 5
0.04745 6
0.123185 7
0.80767 8
5.5074646 8
END
$data3 << END
0.00269 0
0.00269 1
0.003177 2
0.003338 3
0.005667 4
0.00696 5
0.042938 6
0.071941 7
0.925159 8
5.5074646 8
END
$data4 << END
0.00269 0
0.00308 1
0.003279 2
0.003516 3
0.003586 4
0.005323 5
0.008541 6
0.011529 7
0.019665 8
5.5074646 8
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.241667e-03:6.608958e+00]
set yrange [0.0000000000e+00:8.3200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1-base', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2-heulb', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title '3-heulb-cut', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title '4-heulb-cut-itub', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title '5-priced'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

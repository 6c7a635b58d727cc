set encoding utf8
$data0 << END
0.00582 0
0.00582 1
0.00678 2
0.00746 3
0.00836 4
0.009341 5
0.009586 6
5.5937354 6
END
$data1 << END
0.00582 0
0.054621 1
0.108585 2
1.323199 3
5.5937354 3
END
$data2 << END
0.00582 0
0.039177 1
0.073377 2
0.441531 3
3.181948 4
5.5937354 4
END
$data3 << END
0.00582 0
0.015858 1
0.025228 2
0.025506 3
0.03523 4
5.5937354 4
END
$data4 << END
0.00582 0
0.016889 1
0.017227 2
0.031535 3
0.045913 4
0.04972 5
5.5937354 5
END
$data5 << END
0.00582 0
0.032822 1
0.061468 2
0.133857 3
5.5937354 3
END
$data6 << END
0.00582 0
0.038941 1
0.058705 2
0.153625 3
5.5937354 3
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [4.850000e-03:6.712482e+00]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'basic', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'basic-lazy', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'greedy', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title 'greedy-flips', \
     $data5 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title 'maxsup', \
     $data6 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title 'maxsup-flips'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

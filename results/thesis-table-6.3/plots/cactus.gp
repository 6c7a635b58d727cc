set encoding utf8
$data0 << END
0.011645 0
0.022782 1
1.802847 2
2.397152 3
3.927627 4
7.234702 5
9.2741781 5
END
$data1 << END
0.011645 0
0.02411 1
0.46663 2
0.850683 3
1.564113 4
4.15935 5
4.500932 6
4.550451 7
4.994909 8
9.2741781 8
END
$data2 << END
0.011645 0
0.011645 1
0.087536 2
0.179452 3
0.195709 4
0.240107 5
0.241118 6
0.251834 7
0.2937 8
0.456079 9
1.09822 10
1.786734 11
2.14414 12
5.867927 13
9.2741781 13
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [9.704167e-03:1.112901e+01]
set yrange [0.0000000000e+00:1.3520000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

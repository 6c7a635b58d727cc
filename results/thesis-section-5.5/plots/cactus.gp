set encoding utf8
$data0 << END
0.003003 0
0.00347 1
0.00361 2
0.003785 3
0.180792 4
0.18323 5
0.858257 6
5.5124465 6
END
$data1 << END
0.003003 0
0.003003 1
0.003164 2
0.003728 3
0.004578 4
0.006512 5
0.094769 6
0.123565 7
0.71106 8
5.5124465 8
END
$data2 << END
0.003003 0
0.003845 1
0.004222 2
0.00455 3
0.005602 4
0.007664 5
0.045485 6
0.140275 7
0.902114 8
5.5124465 8
END
$data3 << END
0.003003 0
0.00312 1
0.003466 2
0.003642 3
0.006835 4
0.008002 5
0.045942 6
0.078674 7
1.023719 8
5.5124465 8
END
$data4 << END
0.003003 0
0.003162 1
0.003567 2
0.003636 3
0.004802 4
0.011259 5
0.012123 6
0.012854 7
0.02095 8
5.5124465 8
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.502500e-03:6.614936e+00]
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

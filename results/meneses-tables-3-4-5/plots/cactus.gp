set encoding utf8
$data0 << END
0.004639 0
0.065588 1
1.847975 2
3.429288 3
4.4134728 3
END
$data1 << END
0.004639 0
0.04199 1
0.787051 2
1.536261 3
2.860836 4
4.4134728 4
END
$data2 << END
0.004639 0
0.057382 1
0.479048 2
1.075738 3
2.14182 4
4.4134728 4
END
$data3 << END
0.004639 0
4.4134728 0
END
$data4 << END
0.004639 0
0.004639 1
0.008845 2
0.014712 3
0.030608 4
4.4134728 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.865833e-03:5.296167e+00]
set yrange [0.0000000000e+00:4.1600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'basic', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'full', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'cuts', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'guillotine', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

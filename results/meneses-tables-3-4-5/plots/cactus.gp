set encoding utf8
$data0 << END
0.004848 0
0.070231 1
1.985508 2
3.644563 3
4.4144243 3
END
$data1 << END
0.004848 0
0.03845 1
0.857042 2
1.736259 3
2.986299 4
4.4144243 4
END
$data2 << END
0.004848 0
0.057738 1
0.52582 2
1.203989 3
2.246771 4
4.4144243 4
END
$data3 << END
0.004848 0
4.4144243 0
END
$data4 << END
0.004848 0
0.004848 1
0.011104 2
0.017653 3
0.033413 4
4.4144243 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [4.040000e-03:5.297309e+00]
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

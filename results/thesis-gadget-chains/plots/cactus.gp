set encoding utf8
$data0 << END
0.010692 0
0.010692 1
0.012061 2
0.012358 3
0.013048 4
0.013475 5
0.025456 6
2.3119217 6
END
$data1 << END
0.010692 0
0.012324 1
0.014185 2
0.014616 3
0.019075 4
0.105786 5
1.963639 6
2.3119217 6
END
$data2 << END
0.010692 0
0.011442 1
0.01167 2
0.013042 3
0.013519 4
0.013564 5
0.022167 6
2.3119217 6
END
$data3 << END
0.010692 0
0.016686 1
0.018153 2
0.0925 3
0.10383 4
1.587154 5
2.101747 6
2.3119217 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [8.910000e-03:2.774306e+00]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'both', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'no-wheels', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'no-blocks', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'neither'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

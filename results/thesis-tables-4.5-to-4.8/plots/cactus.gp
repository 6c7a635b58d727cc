set encoding utf8
$data0 << END
0.038516 0
8.8153109 0
END
$data1 << END
0.038516 0
8.8153109 0
END
$data2 << END
0.038516 0
0.631249 1
8.8153109 1
END
$data3 << END
0.038516 0
0.580036 1
8.8153109 1
END
$data4 << END
0.038516 0
0.600178 1
0.613956 2
0.643507 3
8.8153109 3
END
$data5 << END
0.038516 0
0.592345 1
0.594267 2
0.638176 3
8.8153109 3
END
$data6 << END
0.038516 0
0.038516 1
0.041381 2
0.041429 3
0.066461 4
0.083219 5
0.150781 6
0.155356 7
0.162739 8
8.8153109 8
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.209667e-02:1.057837e+01]
set yrange [0.0000000000e+00:8.3200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'delaunay', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'delaunay-flips', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'quad', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'greedytri', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title 'greedytri-flips', \
     $data5 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title 'edges', \
     $data6 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

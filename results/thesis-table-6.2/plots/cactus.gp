set encoding utf8
$data0 << END
0.017432 0
0.028664 1
0.152578 2
0.284443 3
0.334528 4
0.436716 5
0.985523 6
1.992816 7
3.213348 8
3.5346828 8
END
$data1 << END
0.017432 0
0.033071 1
0.132041 2
0.155764 3
0.173981 4
0.235077 5
0.35656 6
0.932876 7
1.101173 8
3.5346828 8
END
$data2 << END
0.017432 0
0.017432 1
0.023478 2
0.024126 3
0.024616 4
0.037019 5
0.056671 6
0.059428 7
0.193242 8
3.5346828 8
END
$data3 << END
0.017432 0
0.030591 1
0.054289 2
0.059536 3
0.090208 4
0.147959 5
0.249508 6
0.358526 7
1.023435 8
3.5346828 8
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.452667e-02:4.241619e+00]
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

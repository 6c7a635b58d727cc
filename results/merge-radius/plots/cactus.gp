set encoding utf8
$data0 << END
0.071006 0
0.071617 1
0.082885 2
0.086985 3
0.103189 4
0.109467 5
0.110072 6
0.110961 7
0.120811 8
0.198702 9
0.221415 10
0.2435565 10
END
$data1 << END
0.071006 0
0.071006 1
0.076206 2
0.083702 3
0.108555 4
0.114421 5
0.116736 6
0.121457 7
0.129283 8
0.148612 9
0.168117 10
0.2435565 10
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [5.917167e-02:2.922678e-01]
set yrange [0.0000000000e+00:1.0400000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'nearest', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'relaxed'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

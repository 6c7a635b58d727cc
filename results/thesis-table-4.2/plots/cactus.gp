set encoding utf8
$data0 << END
0.024728 0
0.463721 1
0.474998 2
0.917217 3
1.518773 4
2.170914 5
3.689382 6
3.754001 7
5.917266 8
9.0339909 8
END
$data1 << END
0.024728 0
0.213756 1
0.290963 2
0.307196 3
0.638801 4
1.297479 5
1.582514 6
1.669411 7
2.614482 8
3.51727 9
5.037576 10
5.466485 11
9.0339909 11
END
$data2 << END
0.024728 0
0.024728 1
0.027021 2
0.04345 3
0.044194 4
0.050871 5
0.052697 6
0.054165 7
0.057993 8
0.066085 9
0.079694 10
0.097296 11
0.237591 12
9.0339909 12
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.060667e-02:1.084079e+01]
set yrange [0.0000000000e+00:1.2480000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'natural', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'partition', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

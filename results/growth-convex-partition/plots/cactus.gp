set encoding utf8
$data0 << END
0.033373 0
0.033373 1
0.413232 2
5.604027 3
17.194161 4
66.073582 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.781083e-02:7.928830e+01]
set yrange [0.0000000000e+00:4.1600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-convex-partition'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.097046 0
0.097046 1
0.121963 2
0.167463 3
3.580085 4
12.048375 5
16.593032 5
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [8.087167e-02:1.991164e+01]
set yrange [0.0000000000e+00:5.2000000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'thesis-table-6.4'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.011755 0
0.011755 1
0.014841 2
0.44941 3
0.560873 4
4.408913 5
5.759926 6
7.663833 7
52.527024 8
57.779726 8
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [9.795833e-03:6.933567e+01]
set yrange [0.0000000000e+00:8.3200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-coarseness'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

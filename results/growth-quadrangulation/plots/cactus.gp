set encoding utf8
$data0 << END
0.172349 0
0.172349 1
0.645937 2
9.87754 3
40.292435 4
54.888168 5
60.376985 5
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.436242e-01:7.245238e+01]
set yrange [0.0000000000e+00:5.2000000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-quadrangulation'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

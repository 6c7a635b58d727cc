set encoding utf8
$data0 << END
4.94818 0
4.94818 1
10.104408 2
10.420644 3
25.190454 4
32.566469 5
66.124134 5
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [4.123483e+00:7.934896e+01]
set yrange [0.0000000000e+00:5.2000000000e+00]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.745
set key at screen 0.745, graph 1 left top Left reverse samplen 3
set terminal svg size 846,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-cgshop-200'
set terminal pdfcairo size 16.0cm,9cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

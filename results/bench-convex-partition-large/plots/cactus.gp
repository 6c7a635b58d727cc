set encoding utf8
$data0 << END
40 0
44 0
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.333333e+01:5.280000e+01]
set yrange [0.0000000000e+00:4.0000000000e-02]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.665
set key at screen 0.665, graph 1 left top Left reverse samplen 3
set terminal svg size 948,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-convex-partition-large'
set terminal pdfcairo size 17.9cm,9cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

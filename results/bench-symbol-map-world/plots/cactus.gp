set encoding utf8
$data0 << END
17.064276 0
17.064276 1
66.069212 1
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.422023e+01:7.928305e+01]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-symbol-map-world'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

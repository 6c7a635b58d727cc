set encoding utf8
$data0 << END
53.736515 0
53.736515 1
66.146425 1
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [4.478043e+01:7.937571e+01]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-symbol-map-world'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

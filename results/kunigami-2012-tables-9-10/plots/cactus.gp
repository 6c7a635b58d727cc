set encoding utf8
$data0 << END
0.204342 0
0.204342 1
1.46618 2
3.782092 3
11.485531 3
END
$data1 << END
0.204342 0
0.219786 1
2.3625 2
11.485531 2
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.702850e-01:1.378264e+01]
set yrange [0.0000000000e+00:3.1200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'cycles', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'pairs'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

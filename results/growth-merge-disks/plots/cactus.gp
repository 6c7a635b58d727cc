set encoding utf8
$data0 << END
1.223423 0
1.223423 1
3.694258 2
22.62177 3
24.883947 3
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.019519e+00:2.986074e+01]
set yrange [0.0000000000e+00:3.1200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-merge-disks'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

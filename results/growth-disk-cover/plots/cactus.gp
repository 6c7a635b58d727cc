set encoding utf8
$data0 << END
0.037481 0
0.037481 1
1.567714 2
7.344591 3
66.043179 3
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.123417e-02:7.925182e+01]
set yrange [0.0000000000e+00:3.1200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-disk-cover'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

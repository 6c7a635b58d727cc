set encoding utf8
$data0 << END
0.018468 0
0.018468 1
0.020288 2
0.05279 3
0.058886 4
0.0647746 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.539000e-02:7.772952e-02]
set yrange [0.0000000000e+00:4.1600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-merge-disks-peer'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

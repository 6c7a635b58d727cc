set encoding utf8
$data0 << END
0.017967 0
0.017967 1
0.018222 2
0.018622 3
0.0204842 3
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.497250e-02:2.458104e-02]
set yrange [0.0000000000e+00:3.1200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-convex-partition-peer'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

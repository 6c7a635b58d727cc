set encoding utf8
$data0 << END
0.039987 0
0.039987 1
0.375842 2
0.420571 3
0.805229 4
1.268584 5
2.741882 6
3.0160702 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.332250e-02:3.619284e+00]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-disk-cover-peer'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

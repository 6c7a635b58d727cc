set encoding utf8
$data0 << END
0.136546 0
0.136546 1
0.150138 2
0.242041 3
4.94602 4
14.370742 5
16.571723 5
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.137883e-01:1.988607e+01]
set yrange [0.0000000000e+00:5.2000000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'thesis-table-6.4'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

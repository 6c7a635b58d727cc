set encoding utf8
$data0 << END
0.046256 0
0.046256 1
0.048992 2
0.04963 3
0.058942 4
0.059032 5
0.071807 6
0.093134 7
0.09986 8
0.204745 9
0.224007 10
1.276657 11
1.365462 12
1.5020082 12
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.854667e-02:1.802410e+00]
set yrange [0.0000000000e+00:1.2480000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'kunigami-2012-table-3'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

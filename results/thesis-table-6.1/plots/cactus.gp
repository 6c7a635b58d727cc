set encoding utf8
$data0 << END
0.143287 0
0.143287 1
0.359223 2
0.832409 3
0.847926 4
0.858933 5
1.364104 6
1.811015 7
2.114619 8
2.770663 9
2.802021 10
3.769698 11
6.61405 12
7.275455 12
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.194058e-01:8.730546e+00]
set yrange [0.0000000000e+00:1.2480000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'thesis-table-6.1'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

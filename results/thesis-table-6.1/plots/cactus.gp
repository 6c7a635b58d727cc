set encoding utf8
$data0 << END
0.145068 0
0.145068 1
0.372696 2
0.791446 3
0.808149 4
0.811393 5
0.829943 6
0.832 7
0.895872 8
1.324268 9
2.044408 10
3.753208 11
6.431803 12
7.0749833 12
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.208900e-01:8.489980e+00]
set yrange [0.0000000000e+00:1.2480000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'thesis-table-6.1'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

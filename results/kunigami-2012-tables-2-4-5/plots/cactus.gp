set encoding utf8
$data0 << END
0.234684 0
0.234684 1
0.334795 2
1.983759 3
2.585482 4
5.053441 5
11.459965 5
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.955700e-01:1.375196e+01]
set yrange [0.0000000000e+00:5.2000000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'kunigami-2012-tables-2-4-5'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

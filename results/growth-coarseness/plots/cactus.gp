set encoding utf8
$data0 << END
0.008764 0
0.008764 1
0.014999 2
0.432083 3
0.511769 4
4.124825 5
5.500926 6
7.552282 7
48.755595 8
66.013779 8
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [7.303333e-03:7.921653e+01]
set yrange [0.0000000000e+00:8.3200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-coarseness'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

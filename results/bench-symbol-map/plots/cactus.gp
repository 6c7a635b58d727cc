set encoding utf8
$data0 << END
0.012858 0
0.012858 1
0.013477 2
0.014835 3
0.015696 4
0.017426 5
0.017553 6
0.033409 7
0.036693 8
0.036822 9
0.041716 10
0.054846 11
0.057032 12
0.085722 13
0.090289 14
0.092625 15
0.099901 16
1.286474 17
1.302686 18
1.4329546 18
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.071500e-02:1.719546e+00]
set yrange [0.0000000000e+00:1.8720000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-symbol-map'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

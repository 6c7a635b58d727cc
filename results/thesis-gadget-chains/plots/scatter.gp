set encoding utf8
$data0 << END
0.009642 0.009642
2.110323 2.110323
END
$data1 << END
0.010274 0.010967
0.011623 0.01149
0.010829 0.011378
0.009642 0.016793
0.014067 0.097108
0.010927 2.110323
END
set xlabel 'both, seconds'
set ylabel 'no-wheels, seconds'
set logscale x
set logscale y
set size square
set xrange [8.035000e-03:2.532388e+00]
set yrange [8.035000e-03:2.532388e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

set encoding utf8
$data0 << END
0.010692 0.010692
1.963639 1.963639
END
$data1 << END
0.010692 0.012324
0.013475 0.014185
0.013048 0.014616
0.012061 0.019075
0.025456 0.105786
0.012358 1.963639
END
set xlabel 'both, seconds'
set ylabel 'no-wheels, seconds'
set logscale x
set logscale y
set size square
set xrange [8.910000e-03:2.356367e+00]
set yrange [8.910000e-03:2.356367e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

set encoding utf8
$data0 << END
0.009906 0.009906
6.449837 6.449837
END
$data1 << END
0.017912 0.258126
0.032846 0.298346
END
$data2 << END
1.590032 6.400724
1.028968 6.449837
0.009906 6.027437
0.01224 6.005949
END
set xlabel 'auto, seconds'
set ylabel 'paper, seconds'
set logscale x
set logscale y
set size square
set xrange [8.255000e-03:7.739804e+00]
set yrange [8.255000e-03:7.739804e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved', \
     $data2 with points pointtype 2 linecolor rgb '#D55E00' title 'not both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

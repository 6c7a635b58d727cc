set encoding utf8
$data0 << END
0.00582 0.00582
5.085214 5.085214
END
$data1 << END
0.00746 1.323199
0.00582 0.054621
0.00678 0.108585
END
$data2 << END
0.00836 5.033578
0.009586 5.085214
0.009341 5.081262
END
set xlabel 'auto, seconds'
set ylabel 'basic, seconds'
set logscale x
set logscale y
set size square
set xrange [4.850000e-03:6.102257e+00]
set yrange [4.850000e-03:6.102257e+00]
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

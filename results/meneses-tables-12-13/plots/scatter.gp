set encoding utf8
$data0 << END
0.039738 0.039738
1.953042 1.953042
END
$data1 << END
0.039738 0.428
0.054411 0.809336
0.069231 1.053298
0.102535 1.424345
0.110477 1.953042
END
set xlabel 'many, seconds'
set ylabel 'one, seconds'
set logscale x
set logscale y
set size square
set xrange [3.311500e-02:2.343650e+00]
set yrange [3.311500e-02:2.343650e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

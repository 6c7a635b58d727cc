set encoding utf8
$data0 << END
0.282362 0.282362
1.437461 1.437461
END
$data1 << END
1.437461 1.40814
0.295183 0.282362
0.630745 0.659356
1.315031 1.23194
END
set xlabel '1, seconds'
set ylabel '2, seconds'
set logscale x
set logscale y
set size square
set xrange [2.353017e-01:1.724953e+00]
set yrange [2.353017e-01:1.724953e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

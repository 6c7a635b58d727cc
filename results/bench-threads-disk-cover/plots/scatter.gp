set encoding utf8
$data0 << END
0.263461 0.263461
1.380619 1.380619
END
$data1 << END
1.380619 1.335183
0.263461 0.267187
0.564253 0.579667
1.21323 1.186666
END
set xlabel '1, seconds'
set ylabel '2, seconds'
set logscale x
set logscale y
set size square
set xrange [2.195508e-01:1.656743e+00]
set yrange [2.195508e-01:1.656743e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

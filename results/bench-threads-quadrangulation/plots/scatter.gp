set encoding utf8
$data0 << END
1.056222 1.056222
8.744426 8.744426
END
$data1 << END
2.900332 2.746976
5.385965 2.901397
1.215852 1.056222
8.225264 8.744426
END
set xlabel '1, seconds'
set ylabel '2, seconds'
set logscale x
set logscale y
set xrange [8.801850e-01:1.049331e+01]
set yrange [8.801850e-01:1.049331e+01]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.877
set key at screen 0.877, graph 1 left top Left reverse samplen 3
set terminal svg size 718,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.7 linecolor rgb '#E69F00' title '2'
set terminal pdfcairo size 13.6cm,9cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

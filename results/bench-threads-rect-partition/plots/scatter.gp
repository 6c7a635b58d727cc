set encoding utf8
$data0 << END
0.729747 0.729747
4.343146 4.343146
END
$data1 << END
2.969502 1.510041
4.343146 2.319247
1.956717 1.415478
0.922094 0.729747
END
set xlabel '1, seconds'
set ylabel '2, seconds'
set logscale x
set logscale y
set xrange [6.081225e-01:5.211775e+00]
set yrange [6.081225e-01:5.211775e+00]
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

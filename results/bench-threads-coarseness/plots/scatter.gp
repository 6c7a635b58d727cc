set encoding utf8
$data0 << END
4.387808 4.387808
15.009916 15.009916
END
$data1 << END
8.448661 9.66907
4.387808 6.488568
10.180708 8.033626
END
$data2 << END
15.009916 15.007724
END
set xlabel '1, seconds'
set ylabel '2, seconds'
set logscale x
set logscale y
set xrange [3.656507e+00:1.801190e+01]
set yrange [3.656507e+00:1.801190e+01]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.877
set key at screen 0.877, graph 1 left top Left reverse samplen 3
set terminal svg size 718,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.7 linecolor rgb '#E69F00' title '2', \
     $data2 with points pointtype 6 pointsize 0.7 linecolor rgb '#E69F00' title ''
set terminal pdfcairo size 13.6cm,9cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

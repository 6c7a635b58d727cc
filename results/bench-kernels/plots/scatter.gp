set encoding utf8
$data0 << END
3.524836 3.524836
5.022392 5.022392
END
$data1 << END
3.524836 5.022392
5.018283 5.020289
END
set xlabel 'this-build, seconds'
set ylabel 'last-release, seconds'
set logscale x
set logscale y
set xrange [2.937363e+00:6.026870e+00]
set yrange [2.937363e+00:6.026870e+00]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.776
set key at screen 0.776, graph 1 left top Left reverse samplen 3
set terminal svg size 812,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 6 pointsize 0.7 linecolor rgb '#E69F00' title 'last-release'
set terminal pdfcairo size 15.3cm,9cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

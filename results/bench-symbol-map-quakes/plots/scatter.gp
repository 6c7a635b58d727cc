set encoding utf8
$data0 << END
25.14759 25.14759
25.190345 25.190345
END
$data1 << END
25.190345 25.14759
END
set xlabel 'two-threads, seconds'
set ylabel 'last-release, seconds'
set logscale x
set logscale y
set xrange [2.095633e+01:3.022841e+01]
set yrange [2.095633e+01:3.022841e+01]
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

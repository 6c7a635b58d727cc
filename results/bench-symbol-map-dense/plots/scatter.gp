set encoding utf8
$data0 << END
45.040831 45.040831
45.045754 45.045754
END
$data1 << END
45.045754 45.040831
END
set xlabel 'two-threads, seconds'
set ylabel 'last-release, seconds'
set logscale x
set logscale y
set xrange [3.753403e+01:5.405490e+01]
set yrange [3.753403e+01:5.405490e+01]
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

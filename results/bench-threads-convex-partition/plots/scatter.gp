set encoding utf8
$data0 << END
3.562985 3.562985
24.155709 24.155709
END
$data1 << END
5.297517 5.275832
7.26866 3.562985
24.155709 19.154676
12.066153 4.28801
END
set xlabel '1, seconds'
set ylabel '2, seconds'
set logscale x
set logscale y
set xrange [2.969154e+00:2.898685e+01]
set yrange [2.969154e+00:2.898685e+01]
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

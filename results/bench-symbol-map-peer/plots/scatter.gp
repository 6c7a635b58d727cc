set encoding utf8
$data0 << END
0.008618 0.008618
6.446585 6.446585
END
$data1 << END
0.015653 0.210356
0.027359 0.211284
END
$data2 << END
1.407981 6.442395
0.787304 6.446585
0.009189 6.00832
0.008618 6.00756
END
set xlabel 'auto, seconds'
set ylabel 'paper, seconds'
set logscale x
set logscale y
set size square
set xrange [7.181667e-03:7.735902e+00]
set yrange [7.181667e-03:7.735902e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved', \
     $data2 with points pointtype 2 linecolor rgb '#D55E00' title 'not both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

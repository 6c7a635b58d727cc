set encoding utf8
$data0 << END
0.003197 0.003197
0.132985 0.132985
END
$data1 << END
0.010762 0.020519
0.008265 0.013717
0.007909 0.028345
0.013123 0.02092
0.031308 0.05854
0.040345 0.059062
0.007232 0.021931
0.011809 0.016028
0.039915 0.054178
0.132985 0.129189
0.024899 0.01561
0.007766 0.010288
0.008083 0.011593
0.007924 0.020902
0.01561 0.031744
0.021262 0.061135
0.005625 0.004474
0.004785 0.003197
0.01253 0.021277
0.016777 0.02281
END
set xlabel 'lazy, seconds'
set ylabel 'iterative, seconds'
set logscale x
set logscale y
set size square
set xrange [2.664167e-03:1.595820e-01]
set yrange [2.664167e-03:1.595820e-01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

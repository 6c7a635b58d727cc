set encoding utf8
$data0 << END
0.139595 0.139595
1.846944 1.846944
END
$data1 << END
0.308006 0.633537
0.43278 0.426085
0.430593 0.350344
0.239707 0.369192
0.896671 1.424703
0.369577 0.272109
0.151793 0.182437
0.707622 0.586054
0.596416 0.674136
0.274484 0.208571
0.236279 0.330478
1.846944 0.916476
0.178447 0.160217
0.30044 0.722232
0.22136 0.400525
0.403592 1.66838
0.224237 0.139595
0.387793 1.126885
1.205715 0.521862
0.339778 0.381037
END
set xlabel 'lazy, seconds'
set ylabel 'iterative, seconds'
set logscale x
set logscale y
set size square
set xrange [1.163292e-01:2.216333e+00]
set yrange [1.163292e-01:2.216333e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

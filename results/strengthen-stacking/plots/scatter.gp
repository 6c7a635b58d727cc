set encoding utf8
$data0 << END
0.261849 0.261849
1.569232 1.569232
END
$data1 << END
0.545604 0.351021
0.278884 0.410038
0.459871 0.617712
1.222823 0.900386
0.522847 0.370697
0.261849 0.381798
1.363912 0.78383
END
$data2 << END
1.507403 1.506755
1.543948 1.569232
1.508766 1.508744
1.523948 1.525107
1.50565 1.506463
1.509468 1.513661
1.508389 1.508521
1.529026 1.550303
1.521769 1.512297
1.502542 1.503277
1.51078 1.518752
1.508915 1.511401
1.552003 1.529124
END
set xlabel 'none, seconds'
set ylabel 'greedy, seconds'
set logscale x
set logscale y
set size square
set xrange [2.182075e-01:1.883078e+00]
set yrange [2.182075e-01:1.883078e+00]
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

set encoding utf8
$data0 << END
0.008325 0.008325
3.002929 3.002929
END
$data1 << END
0.009429 0.02535
0.02165 0.058438
0.037427 0.330565
0.033091 0.148892
0.02804 0.087285
0.021129 0.131084
0.036088 0.522826
0.070324 0.744176
0.009298 0.02741
0.025286 0.196012
0.00902 0.017261
0.030814 0.230475
0.10615 0.320526
0.037189 0.375801
0.025319 0.105474
0.16184 0.407242
0.00884 0.022034
0.008941 0.020379
0.153287 2.198337
0.008325 0.019533
0.018896 0.07772
0.031298 0.454184
0.040277 0.164843
0.033534 0.16389
0.101146 0.582281
0.067873 0.450903
0.009252 0.026108
0.033281 0.160432
0.059008 0.827726
END
$data2 << END
2.225209 3.002929
END
set xlabel 'auto, seconds'
set ylabel 'paper, seconds'
set logscale x
set logscale y
set size square
set xrange [6.937500e-03:3.603515e+00]
set yrange [6.937500e-03:3.603515e+00]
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

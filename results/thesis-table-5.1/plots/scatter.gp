set encoding utf8
$data0 << END
0.003084 0.003084
4.020907 4.020907
END
$data1 << END
0.011161 0.008814
0.011054 0.014604
0.023217 0.019244
0.041999 0.034019
0.015213 0.012009
0.017433 0.016503
0.008173 0.010968
0.003084 0.003168
0.010368 0.015668
0.018658 0.027372
0.249091 0.202089
0.052337 0.052536
0.206498 0.162263
0.036296 0.037117
0.080116 0.096278
0.207631 0.218046
0.016825 0.012549
0.024777 0.022551
0.069811 0.078451
0.036035 0.063948
0.0221 0.02115
0.050506 0.068534
0.405209 0.394549
0.132245 0.218773
0.112517 0.173672
0.124375 0.156104
0.477392 0.483359
0.909479 0.594944
4.020907 0.901236
0.032638 0.03173
END
set xlabel 'itub, seconds'
set ylabel 'no-itub, seconds'
set logscale x
set logscale y
set size square
set xrange [2.570000e-03:4.825088e+00]
set yrange [2.570000e-03:4.825088e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

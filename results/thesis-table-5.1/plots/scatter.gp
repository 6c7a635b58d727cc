set encoding utf8
$data0 << END
0.003702 0.003702
4.354032 4.354032
END
$data1 << END
0.011365 0.010111
0.011628 0.014396
0.01899 0.021895
0.035139 0.026841
0.012471 0.015117
0.019497 0.018643
0.008761 0.009186
0.003885 0.003702
0.011205 0.013739
0.022048 0.020102
0.208531 0.20866
0.036754 0.058625
0.174586 0.175415
0.030055 0.028923
0.066315 0.076346
0.171731 0.229955
0.01302 0.01379
0.020865 0.019266
0.055686 0.06382
0.034375 0.051192
0.024404 0.023929
0.055248 0.062184
0.333177 0.339205
0.147191 0.235355
0.092179 0.139889
0.122855 0.175513
0.49897 0.526201
0.73025 0.637099
4.354032 0.74345
0.026134 0.025233
END
set xlabel 'itub, seconds'
set ylabel 'no-itub, seconds'
set logscale x
set logscale y
set size square
set xrange [3.085000e-03:5.224838e+00]
set yrange [3.085000e-03:5.224838e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

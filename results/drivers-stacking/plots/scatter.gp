set encoding utf8
$data0 << END
0.185997 0.185997
5.067312 5.067312
END
$data1 << END
1.052726 0.371921
2.176974 3.401135
0.713399 2.579828
0.704751 0.985569
0.185997 0.232745
1.753881 2.713522
1.01949 1.930916
2.616177 2.318406
0.300822 3.178609
1.309868 0.248334
0.374884 0.206402
1.767439 3.689567
END
$data2 << END
4.318255 5.01936
1.216646 5.022109
5.010872 5.065379
5.017245 5.067312
2.132376 5.034293
1.228683 5.02597
5.00948 5.063354
5.011601 5.030151
END
set xlabel 'lazy, seconds'
set ylabel 'iterative, seconds'
set logscale x
set logscale y
set size square
set xrange [1.549975e-01:6.080774e+00]
set yrange [1.549975e-01:6.080774e+00]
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

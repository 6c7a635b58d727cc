set encoding utf8
$data0 << END
0.008322 0.008322
3.002384 3.002384
END
$data1 << END
0.010045 0.023099
0.019259 0.053344
0.035635 0.298243
0.033143 0.180427
0.03559 0.108613
0.019389 0.137857
0.031362 0.586008
0.085357 0.920311
0.008807 0.024311
0.03275 0.249115
0.008815 0.021335
0.031078 0.260463
0.134841 0.36939
0.045043 0.417794
0.023303 0.095315
0.200906 0.360442
0.008527 0.020791
0.008322 0.01788
0.135992 1.912975
0.010489 0.016739
0.023056 0.081143
0.029275 0.411625
0.038579 0.133002
0.039942 0.199251
0.091393 0.514083
0.06126 0.404626
0.008579 0.022881
0.02967 0.203234
0.071272 1.038481
END
$data2 << END
2.710631 3.002384
END
set xlabel 'auto, seconds'
set ylabel 'paper, seconds'
set logscale x
set logscale y
set size square
set xrange [6.935000e-03:3.602861e+00]
set yrange [6.935000e-03:3.602861e+00]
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

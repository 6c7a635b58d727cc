set encoding utf8
$data0 << END
0.009396 0.009396
1.50341 1.50341
END
$data1 << END
0.009396 0.009546
0.014874 0.011759
0.01659 0.014871
0.071845 0.045892
0.055179 0.066583
1.501842 0.386694
0.017482 0.012363
0.021187 0.015682
1.290858 1.238329
0.015487 0.012449
0.015398 0.019705
0.059853 0.070085
0.382704 0.882463
0.026388 0.016712
0.061479 0.039833
0.128465 0.120233
END
$data2 << END
1.50341 1.502075
1.50328 0.152337
1.503314 1.501658
1.501899 0.232335
END
set xlabel 'none, seconds'
set ylabel 'greedy, seconds'
set logscale x
set logscale y
set size square
set xrange [7.830000e-03:1.804092e+00]
set yrange [7.830000e-03:1.804092e+00]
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

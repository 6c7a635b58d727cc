set encoding utf8
$data0 << END
0.010413 0.010413
10.006175 10.006175
END
$data1 << END
0.807763 0.01276
1.889114 0.010413
0.978613 0.014843
1.834338 0.016241
4.592877 0.011988
END
$data2 << END
10.006175 0.020849
END
set xlabel 'pairs, seconds'
set ylabel 'auto, seconds'
set logscale x
set logscale y
set size square
set xrange [8.677500e-03:1.200741e+01]
set yrange [8.677500e-03:1.200741e+01]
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

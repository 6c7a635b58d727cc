set encoding utf8
$data0 << END
0.011641 0.011641
5.003886 5.003886
END
$data1 << END
0.017243 0.017686
0.018917 0.046869
0.084248 0.185906
0.014608 0.021032
2.751556 1.749871
0.012874 0.014763
0.050783 0.083682
0.531266 0.818167
0.037268 0.069298
0.227882 0.368195
0.012667 0.015651
0.013691 0.056559
3.942571 2.495569
0.011641 0.013277
0.012375 0.01421
1.34157 2.41442
0.058921 0.079343
END
$data2 << END
5.001436 5.001919
5.001914 5.001954
5.00126 5.003886
END
set xlabel 'lazy, seconds'
set ylabel 'iterative, seconds'
set logscale x
set logscale y
set size square
set xrange [9.700833e-03:6.004663e+00]
set yrange [9.700833e-03:6.004663e+00]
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

set encoding utf8
$data0 << END
0.003003 0.003003
5.011315 5.011315
END
$data1 << END
0.00361 0.003164
0.180792 0.006512
0.00347 0.003003
0.18323 0.094769
0.003785 0.003728
0.858257 0.004578
END
$data2 << END
5.011315 0.123565
5.008493 0.71106
END
set xlabel '1-base, seconds'
set ylabel '2-heulb, seconds'
set logscale x
set logscale y
set size square
set xrange [2.502500e-03:6.013578e+00]
set yrange [2.502500e-03:6.013578e+00]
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

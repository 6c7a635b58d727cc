set encoding utf8
$data0 << END
0.04199 0.04199
4.012248 4.012248
END
$data1 << END
0.065588 0.04199
1.847975 1.536261
3.429288 0.787051
END
$data2 << END
4.012248 2.860836
END
set xlabel 'basic, seconds'
set ylabel 'full, seconds'
set logscale x
set logscale y
set size square
set xrange [3.499167e-02:4.814698e+00]
set yrange [3.499167e-02:4.814698e+00]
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

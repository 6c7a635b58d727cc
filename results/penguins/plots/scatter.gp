set encoding utf8
$data0 << END
0.008702 0.008702
0.031987 0.031987
END
$data1 << END
0.021575 0.031987
0.008702 0.012251
END
set xlabel 'auto, seconds'
set ylabel 'price, seconds'
set logscale x
set logscale y
set size square
set xrange [7.251667e-03:3.838440e-02]
set yrange [7.251667e-03:3.838440e-02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

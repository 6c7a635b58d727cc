set encoding utf8
$data0 << END
0.027785 0.027785
1.782191 1.782191
END
$data1 << END
0.047432 1.782191
0.027785 1.077148
0.056086 1.31577
END
set xlabel 'auto, seconds'
set ylabel 'paper, seconds'
set logscale x
set logscale y
set size square
set xrange [2.315417e-02:2.138629e+00]
set yrange [2.315417e-02:2.138629e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

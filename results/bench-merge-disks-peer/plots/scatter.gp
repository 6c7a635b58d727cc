set encoding utf8
$data0 << END
0.018159 0.018159
6.069253 6.069253
END
$data1 << END
0.055779 6.044266
0.050554 6.069253
0.018674 6.04818
0.018159 6.027591
END
set xlabel 'auto, seconds'
set ylabel 'paper, seconds'
set logscale x
set logscale y
set size square
set xrange [1.513250e-02:7.283104e+00]
set yrange [1.513250e-02:7.283104e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 2 linecolor rgb '#D55E00' title 'not both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

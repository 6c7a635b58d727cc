set encoding utf8
$data0 << END
0.031719 0.031719
1.20132 1.20132
END
$data1 << END
0.035928 0.036803
0.031719 0.03351
0.087698 0.098598
1.187874 1.20132
0.051176 0.05144
0.082074 0.083375
END
set xlabel 'ACB, seconds'
set ylabel 'AB, seconds'
set logscale x
set logscale y
set size square
set xrange [2.643250e-02:1.441584e+00]
set yrange [2.643250e-02:1.441584e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

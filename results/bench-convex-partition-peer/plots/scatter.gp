set encoding utf8
$data0 << END
0.017808 0.017808
3.382703 3.382703
END
$data1 << END
0.018282 3.382703
0.017808 2.834898
0.021253 0.705511
END
set xlabel 'auto, seconds'
set ylabel 'paper, seconds'
set logscale x
set logscale y
set size square
set xrange [1.484000e-02:4.059244e+00]
set yrange [1.484000e-02:4.059244e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

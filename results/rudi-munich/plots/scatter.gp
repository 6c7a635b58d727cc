set encoding utf8
$data0 << END
0.027731 0.027731
0.035906 0.035906
END
$data1 << END
0.035906 0.028597
0.035606 0.027731
END
set xlabel 'assignment, seconds'
set ylabel 'benders, seconds'
set logscale x
set logscale y
set size square
set xrange [2.310917e-02:4.308720e-02]
set yrange [2.310917e-02:4.308720e-02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

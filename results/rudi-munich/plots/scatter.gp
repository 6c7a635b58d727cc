set encoding utf8
$data0 << END
0.032805 0.032805
0.041121 0.041121
END
$data1 << END
0.041121 0.032805
0.035579 0.035147
END
set xlabel 'assignment, seconds'
set ylabel 'benders, seconds'
set logscale x
set logscale y
set size square
set xrange [2.733750e-02:4.934520e-02]
set yrange [2.733750e-02:4.934520e-02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

set encoding utf8
$data0 << END
0.071006 0.071006
0.221415 0.221415
END
$data1 << END
0.071617 0.076206
0.082885 0.083702
0.086985 0.071006
0.110072 0.121457
0.110961 0.114421
0.120811 0.116736
0.109467 0.108555
0.103189 0.129283
0.198702 0.148612
0.221415 0.168117
END
set xlabel 'nearest, seconds'
set ylabel 'relaxed, seconds'
set logscale x
set logscale y
set size square
set xrange [5.917167e-02:2.656980e-01]
set yrange [5.917167e-02:2.656980e-01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

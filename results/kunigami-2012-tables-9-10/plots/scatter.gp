set encoding utf8
$data0 << END
0.200178 0.200178
10.428042 10.428042
END
$data1 << END
0.200178 0.228696
3.963871 9.388106
0.785794 0.884143
END
$data2 << END
10.144137 10.060878
10.428042 10.404621
10.047147 10.135515
END
set xlabel 'cycles, seconds'
set ylabel 'pairs, seconds'
set logscale x
set logscale y
set size square
set xrange [1.668150e-01:1.251365e+01]
set yrange [1.668150e-01:1.251365e+01]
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

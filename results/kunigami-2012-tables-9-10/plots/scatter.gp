set encoding utf8
$data0 << END
0.176015 0.176015
10.445954 10.445954
END
$data1 << END
0.176015 0.214772
3.553606 8.573214
0.710542 0.795558
END
$data2 << END
10.058892 10.062698
10.428301 10.445954
10.145574 10.140765
END
set xlabel 'cycles, seconds'
set ylabel 'pairs, seconds'
set logscale x
set logscale y
set size square
set xrange [1.466792e-01:1.253514e+01]
set yrange [1.466792e-01:1.253514e+01]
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

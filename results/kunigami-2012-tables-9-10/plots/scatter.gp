set encoding utf8
$data0 << END
0.204342 0.204342
10.441392 10.441392
END
$data1 << END
0.204342 0.219786
1.46618 2.3625
END
$data2 << END
3.782092 10.154592
10.099423 10.15715
10.115704 10.441392
10.303556 10.250781
END
set xlabel 'cycles, seconds'
set ylabel 'pairs, seconds'
set logscale x
set logscale y
set size square
set xrange [1.702850e-01:1.252967e+01]
set yrange [1.702850e-01:1.252967e+01]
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

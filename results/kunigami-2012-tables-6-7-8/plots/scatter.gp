set encoding utf8
$data0 << END
0.012325 0.012325
10.004682 10.004682
END
$data1 << END
0.891076 0.01429
2.051202 0.012325
1.070974 0.015486
2.005687 0.01738
5.147124 0.012883
END
$data2 << END
10.004682 0.025585
END
set xlabel 'pairs, seconds'
set ylabel 'auto, seconds'
set logscale x
set logscale y
set size square
set xrange [1.027083e-02:1.200562e+01]
set yrange [1.027083e-02:1.200562e+01]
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

set encoding utf8
$data0 << END
0.045584 0.045584
6.007789 6.007789
END
$data1 << END
0.426008 4.210756
0.045584 0.445131
END
$data2 << END
1.189065 6.007142
0.785695 6.005994
0.511261 6.007632
2.61067 6.007789
END
set xlabel 'auto, seconds'
set ylabel 'paper, seconds'
set logscale x
set logscale y
set size square
set xrange [3.798667e-02:7.209347e+00]
set yrange [3.798667e-02:7.209347e+00]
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

set encoding utf8
$data0 << END
0.014608 0.014608
10.007255 10.007255
END
$data1 << END
1.074412 0.018462
2.622184 0.014608
1.411884 0.016906
2.694643 0.020629
6.73566 0.015072
END
$data2 << END
10.007255 0.028734
END
set xlabel 'pairs, seconds'
set ylabel 'auto, seconds'
set logscale x
set logscale y
set size square
set xrange [1.217333e-02:1.200871e+01]
set yrange [1.217333e-02:1.200871e+01]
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

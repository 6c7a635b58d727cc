set encoding utf8
$data0 << END
0.028664 0.028664
3.213348 3.213348
END
$data1 << END
0.284443 0.155764
0.028664 0.033071
0.985523 0.35656
0.334528 0.235077
0.436716 0.132041
0.152578 0.173981
3.213348 0.932876
1.992816 1.101173
END
set xlabel 'lazy, seconds'
set ylabel 'repair, seconds'
set logscale x
set logscale y
set size square
set xrange [2.388667e-02:3.856018e+00]
set yrange [2.388667e-02:3.856018e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

set encoding utf8
$data0 << END
0.022782 0.022782
8.431071 8.431071
END
$data1 << END
1.802847 0.850683
3.927627 0.46663
0.022782 0.02411
2.397152 1.564113
7.234702 4.550451
END
$data2 << END
8.147053 8.006985
8.017037 8.009211
8.406141 4.15935
8.020585 8.007613
8.421614 8.431071
8.018173 8.020166
8.013407 8.042731
8.159029 4.500932
8.109729 4.994909
8.218322 8.165339
8.313797 8.373059
8.408304 8.417508
END
set xlabel 'lazy, seconds'
set ylabel 'iterative, seconds'
set logscale x
set logscale y
set size square
set xrange [1.898500e-02:1.011729e+01]
set yrange [1.898500e-02:1.011729e+01]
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

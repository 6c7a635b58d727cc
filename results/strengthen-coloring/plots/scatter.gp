set encoding utf8
$data0 << END
0.073195 0.073195
1.527795 1.527795
END
$data1 << END
0.136563 0.137017
0.561925 0.132039
1.420624 0.67993
0.695241 0.104282
0.755708 0.341799
0.956928 0.516768
0.976152 0.576743
0.159427 0.073195
0.53401 0.131107
0.229813 0.156802
0.122957 0.094806
END
$data2 << END
1.503775 1.503295
1.517757 1.518575
1.518982 1.513274
1.504396 1.502929
1.504163 1.504506
1.502596 1.503433
1.51649 1.502557
1.503745 1.503035
1.527795 1.506426
END
set xlabel 'none, seconds'
set ylabel 'greedy, seconds'
set logscale x
set logscale y
set size square
set xrange [6.099583e-02:1.833354e+00]
set yrange [6.099583e-02:1.833354e+00]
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

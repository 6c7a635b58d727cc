set encoding utf8
$data0 << END
0.064545 0.064545
1.517017 1.517017
END
$data1 << END
0.086748 0.090348
0.524839 0.091353
1.11964 0.506337
0.603547 0.077576
0.654155 0.420918
0.952618 0.393778
0.916981 0.671975
0.194964 0.064545
0.457238 0.125832
0.237573 0.099332
0.112842 0.112307
END
$data2 << END
1.502353 1.502505
1.514958 1.517017
1.512498 1.515978
1.502474 1.502232
1.502439 1.502757
1.502417 1.502898
1.502209 1.51318
1.502908 1.503132
1.512869 1.515255
END
set xlabel 'none, seconds'
set ylabel 'greedy, seconds'
set logscale x
set logscale y
set size square
set xrange [5.378750e-02:1.820420e+00]
set yrange [5.378750e-02:1.820420e+00]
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

set encoding utf8
$data0 << END
0.065665 0.065665
6.165568 6.165568
END
$data1 << END
0.116765 0.118535
0.125242 0.065665
0.109711 0.129852
6.165568 5.890174
3.212071 3.708144
1.592506 1.833978
END
set xlabel '1-full, seconds'
set ylabel '2-full-edges, seconds'
set logscale x
set logscale y
set size square
set xrange [5.472083e-02:7.398682e+00]
set yrange [5.472083e-02:7.398682e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

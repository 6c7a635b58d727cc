set encoding utf8
$data0 << END
0.03237 0.03237
2.927449 2.927449
END
$data1 << END
0.359095 0.180784
0.03237 0.036947
1.184456 0.398038
0.414367 0.236266
0.498527 0.15186
0.142734 0.199349
2.927449 0.853346
1.863674 1.243509
END
set xlabel 'lazy, seconds'
set ylabel 'repair, seconds'
set logscale x
set logscale y
set size square
set xrange [2.697500e-02:3.512939e+00]
set yrange [2.697500e-02:3.512939e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

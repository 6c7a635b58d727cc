set encoding utf8
$data0 << END
0.03782 0.03782
4.49246 4.49246
END
$data1 << END
0.055711 1.08523
0.03782 4.49246
0.063796 0.998253
END
set xlabel 'auto, seconds'
set ylabel 'paper, seconds'
set logscale x
set logscale y
set size square
set xrange [3.151667e-02:5.390952e+00]
set yrange [3.151667e-02:5.390952e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

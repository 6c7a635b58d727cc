set encoding utf8
$data0 << END
0.017136 0.017136
4.678726 4.678726
END
$data1 << END
0.190128 0.022351
0.441094 0.017136
0.955339 0.024484
3.589831 0.115104
4.678726 0.035514
END
set xlabel 'price, seconds'
set ylabel 'auto, seconds'
set logscale x
set logscale y
set size square
set xrange [1.428000e-02:5.614471e+00]
set yrange [1.428000e-02:5.614471e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

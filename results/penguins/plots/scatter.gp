set encoding utf8
$data0 << END
0.007743 0.007743
0.028339 0.028339
END
$data1 << END
0.0252 0.028339
0.007743 0.008599
END
set xlabel 'auto, seconds'
set ylabel 'price, seconds'
set logscale x
set logscale y
set size square
set xrange [6.452500e-03:3.400680e-02]
set yrange [6.452500e-03:3.400680e-02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

set encoding utf8
$data0 << END
0.154156 0.154156
0.816012 0.816012
END
$data1 << END
0.20869 0.154156
0.816012 0.674322
END
set xlabel '1, seconds'
set ylabel '2, seconds'
set logscale x
set logscale y
set size square
set xrange [1.284633e-01:9.792144e-01]
set yrange [1.284633e-01:9.792144e-01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

set encoding utf8
$data0 << END
5.69026 5.69026
6.012821 6.012821
END
$data1 << END
6.011474 5.69026
6.011379 6.012821
END
set xlabel 'basic, seconds'
set ylabel 'full, seconds'
set logscale x
set logscale y
set size square
set xrange [4.741883e+00:7.215385e+00]
set yrange [4.741883e+00:7.215385e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 2 linecolor rgb '#D55E00' title 'not both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

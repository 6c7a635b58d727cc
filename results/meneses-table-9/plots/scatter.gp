set encoding utf8
$data0 << END
3 3
3.024678 3.024678
END
$data1 << END
3.010287 3
3.023777 3
3.024678 3
END
set xlabel 'full, seconds'
set ylabel 'guillotine, seconds'
set logscale x
set logscale y
set size square
set xrange [2.500000e+00:3.629614e+00]
set yrange [2.500000e+00:3.629614e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 2 linecolor rgb '#D55E00' title 'not both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

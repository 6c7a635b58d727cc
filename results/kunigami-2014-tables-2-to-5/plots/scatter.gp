set encoding utf8
$data0 << END
0.011405 0.011405
5.059978 5.059978
END
$data1 << END
0.038646 0.019635
0.02317 0.021995
0.011405 0.0122
0.021346 0.029709
0.016449 0.029593
0.016537 0.018235
0.021828 0.250962
0.018348 0.037743
END
$data2 << END
0.074509 5.059978
END
set xlabel 'M2, seconds'
set ylabel 'M1, seconds'
set logscale x
set logscale y
set size square
set xrange [9.504167e-03:6.071974e+00]
set yrange [9.504167e-03:6.071974e+00]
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

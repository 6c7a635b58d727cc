set encoding utf8
$data0 << END
0.003593 0.003593
5.011966 5.011966
END
$data1 << END
0.00553 0.009656
0.007173 0.008465
0.003904 0.003593
0.005954 0.008771
0.007733 0.007684
0.006722 0.007468
0.010121 0.139527
0.006491 0.014792
END
$data2 << END
0.034987 5.011966
END
set xlabel 'M2, seconds'
set ylabel 'M1, seconds'
set logscale x
set logscale y
set size square
set xrange [2.994167e-03:6.014359e+00]
set yrange [2.994167e-03:6.014359e+00]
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

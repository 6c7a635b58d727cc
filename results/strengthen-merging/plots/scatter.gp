set encoding utf8
$data0 << END
0.007301 0.007301
1.502755 1.502755
END
$data1 << END
0.013242 0.011907
0.021147 0.011
0.012401 0.013426
0.05344 0.059437
0.077467 0.092412
1.501925 0.528352
0.007408 0.01187
0.013516 0.013486
1.137847 1.292493
0.007301 0.008667
0.01373 0.014252
0.055621 0.04636
0.330166 0.569391
0.015519 0.025574
0.079926 0.057412
0.198376 0.122969
END
$data2 << END
1.502454 1.502577
1.501892 0.215264
1.502755 1.425937
1.501509 0.324509
END
set xlabel 'none, seconds'
set ylabel 'greedy, seconds'
set logscale x
set logscale y
set size square
set xrange [6.084167e-03:1.803306e+00]
set yrange [6.084167e-03:1.803306e+00]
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

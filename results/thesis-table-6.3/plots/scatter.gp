set encoding utf8
$data0 << END
0.055672 0.055672
8.439663 8.439663
END
$data1 << END
2.236427 1.202394
4.305149 1.847406
0.077416 0.055672
5.052652 4.820522
END
$data2 << END
8.426947 8.007179
8.411552 8.022487
8.099903 7.62559
8.040183 8.006804
8.395972 8.404796
8.018666 8.262503
8.030976 8.057145
8.426747 5.514806
8.296062 7.684842
8.435012 8.427271
8.262813 8.408826
8.439118 8.410788
8.439663 8.4325
END
set xlabel 'lazy, seconds'
set ylabel 'iterative, seconds'
set logscale x
set logscale y
set size square
set xrange [4.639333e-02:1.012760e+01]
set yrange [4.639333e-02:1.012760e+01]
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

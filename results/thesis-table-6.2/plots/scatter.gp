set encoding utf8
$data0 << END
0.082597 0.082597
5.009708 5.009708
END
$data1 << END
0.748281 0.334006
0.082597 0.130895
2.277194 0.898623
0.407739 0.609863
0.969342 0.235511
0.419883 0.388078
3.200751 1.210722
END
$data2 << END
5.009708 2.127148
END
set xlabel 'lazy, seconds'
set ylabel 'repair, seconds'
set logscale x
set logscale y
set size square
set xrange [6.883083e-02:6.011650e+00]
set yrange [6.883083e-02:6.011650e+00]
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

set encoding utf8
$data0 << END
0.00598 179
0.02796 179
0.049927 179
1.456796 179
3.302492 176
4.012248 176
END
$data1 << END
0.02796 171.1962574
0.049927 172
1.456796 174
3.302492 174
4.012248 174
END
$data2 << END
0.006173 179
0.040847 179
0.07139 179
1.429488 179
2.630239 177
2.841557 176
2.860836 176
END
$data3 << END
0.040847 174.5656149
0.07139 175
1.429488 176
2.630239 176
2.841557 176
2.860836 176
END
$data4 << END
0.006573 179
0.028792 179
0.05131 179
1.320247 179
1.741401 178
1.983646 177
2.119866 176
2.14182 176
END
$data5 << END
0.028792 171.1962574
0.05131 172
1.320247 176
1.741401 176
1.983646 176
2.119866 176
2.14182 176
END
$data6 << END
0.004218 179
0.004453 179
END
$data7 << END
0.003706 193
0.005065 179
0.007997 179
0.008101 176
0.008845 176
END
$data8 << END
0.007997 176
0.008101 176
0.008845 176
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.5663568000e-01:4.1725896800e+00]
set yrange [1.7032410767e+02:1.9387214970e+02]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'basic, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'basic, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'full, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'full, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'cuts, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'cuts, bound', \
     $data6 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title 'guillotine, incumbent', \
     $data7 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 1 title 'auto, incumbent', \
     $data8 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

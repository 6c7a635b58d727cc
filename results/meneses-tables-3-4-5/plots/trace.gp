set encoding utf8
$data0 << END
0.006955 179
0.030215 179
0.053552 179
1.653661 179
3.688313 176
4.013113 176
END
$data1 << END
0.030215 171.1962574
0.053552 172
1.653661 174
3.688313 174
4.013113 174
END
$data2 << END
0.006396 179
0.04137 179
0.071032 179
1.483222 179
2.742177 177
2.966096 176
2.986299 176
END
$data3 << END
0.04137 174.5656149
0.071032 175
1.483222 176
2.742177 176
2.966096 176
2.986299 176
END
$data4 << END
0.006263 179
0.028993 179
0.05191 179
1.372954 179
1.818752 178
2.078867 177
2.223099 176
2.246771 176
END
$data5 << END
0.028993 171.1962574
0.05191 172
1.372954 176
1.818752 176
2.078867 176
2.223099 176
2.246771 176
END
$data6 << END
0.004485 179
0.004904 179
END
$data7 << END
0.004079 193
0.005403 179
0.008539 179
0.00866 176
0.011104 176
END
$data8 << END
0.008539 176
0.00866 176
0.011104 176
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.5628236000e-01:4.1734743600e+00]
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

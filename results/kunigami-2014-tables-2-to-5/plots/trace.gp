set encoding utf8
$data0 << END
0.007331 10677.19457
0.008657 10677.19457
0.022515 10677.19457
0.022696 12056.23364
0.071105 12056.23364
0.074509 12056.23364
END
$data1 << END
0.008657 13387.26282
0.022515 12066.98383
0.022696 12066.98383
0.071105 12056.23364
0.074509 12056.23364
END
$data2 << END
0.007484 10677.19457
0.008146 10677.19457
0.195708 10677.19457
0.748614 11760.88872
0.997229 11760.88872
1.437431 11760.88872
1.902525 11760.88872
2.477235 11760.88872
2.958175 11760.88872
3.325376 11760.88872
3.890805 11760.88872
4.573235 11760.88872
4.955899 11760.88872
5.059978 11760.88872
END
$data3 << END
0.008146 13387.26282
0.195708 12348.42651
0.748614 12348.42651
0.997229 12166.89675
1.437431 12126.72792
1.902525 12091.93093
2.477235 12077.13255
2.958175 12073.12022
3.325376 12070.69903
3.890805 12065.84684
4.573235 12061.85638
4.955899 12060.3665
5.059978 12060.3665
END
$data4 << END
0.003338 10677.19457
0.008535 10677.19457
5.441363 10677.19457
END
$data5 << END
0.008535 13387.26282
5.441363 13387.26282
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.1418300000e-01:5.6588840000e+00]
set yrange [1.0568791835e+04:1.3495665553e+04]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'M2, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'M2, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'M1, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'M1, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'M1-plain, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'M1-plain, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

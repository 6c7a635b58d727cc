set encoding utf8
$data0 << END
0.007301 0
0.007301 1
0.007408 2
0.012401 3
0.013242 4
0.013516 5
0.01373 6
0.015519 7
0.021147 8
0.05344 9
0.055621 10
0.077467 11
0.079926 12
0.198376 13
0.330166 14
1.137847 15
1.501925 16
1.6530305 16
END
$data1 << END
0.007301 0
0.008667 1
0.011 2
0.01187 3
0.011907 4
0.013426 5
0.013486 6
0.014252 7
0.025574 8
0.04636 9
0.057412 10
0.059437 11
0.092412 12
0.122969 13
0.215264 14
0.324509 15
0.528352 16
0.569391 17
1.292493 18
1.425937 19
1.6530305 19
END
$data2 << END
0.007301 0
0.011583 1
0.011771 2
0.012289 3
0.013502 4
0.017497 5
0.018481 6
0.02032 7
0.02262 8
0.032345 9
0.033426 10
0.058823 11
0.06344 12
0.091357 13
0.123325 14
0.152923 15
0.366753 16
0.660997 17
0.82485 18
1.6530305 18
END
$data3 << END
0.007301 0
0.007948 1
0.012139 2
0.012413 3
0.013576 4
0.014967 5
0.017006 6
0.021011 7
0.021391 8
0.040207 9
0.044453 10
0.047406 11
0.060305 12
0.090182 13
0.126007 14
0.231971 15
0.262322 16
0.450629 17
0.747364 18
1.6530305 18
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [6.084167e-03:1.983637e+00]
set yrange [0.0000000000e+00:1.9760000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'none', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'greedy', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'deletion', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'bisection'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

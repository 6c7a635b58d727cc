set encoding utf8
$data0 << END
0.003593 0
0.003904 1
0.00553 2
0.005954 3
0.006491 4
0.006722 5
0.007173 6
0.007733 7
0.010121 8
0.034987 9
5.6207173 9
END
$data1 << END
0.003593 0
0.003593 1
0.007468 2
0.007684 3
0.008465 4
0.008771 5
0.009656 6
0.014792 7
0.139527 8
5.6207173 8
END
$data2 << END
0.003593 0
0.00366 1
0.011494 2
2.424283 3
2.615482 4
5.6207173 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.994167e-03:6.744861e+00]
set yrange [0.0000000000e+00:9.3600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'M2', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'M1', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'M1-plain'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

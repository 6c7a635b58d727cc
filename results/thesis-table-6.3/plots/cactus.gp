set encoding utf8
$data0 << END
0.009941 0
0.077416 1
2.236427 2
4.305149 3
5.052652 4
9.2836293 4
END
$data1 << END
0.009941 0
0.055672 1
1.202394 2
1.847406 3
4.820522 4
5.514806 5
7.62559 6
7.684842 7
9.2836293 7
END
$data2 << END
0.009941 0
0.009941 1
0.094514 2
0.190838 3
0.253245 4
0.271865 5
0.569099 6
0.847151 7
0.943578 8
1.343835 9
1.374685 10
2.552467 11
5.748059 12
9.2836293 12
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [8.284167e-03:1.114036e+01]
set yrange [0.0000000000e+00:1.2480000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

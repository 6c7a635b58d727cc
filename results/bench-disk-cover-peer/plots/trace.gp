set encoding utf8
$data0 << END
0.086329 25
0.444199 25
0.831617 24
12.237191 24
12.238425 24
END
$data1 << END
0.067542 14
0.086329 14
0.444199 23
0.831617 23
12.237191 24
12.238425 24
END
$data2 << END
0.027331 34
0.047834 33
0.104511 32
0.210464 32
0.222943 25
0.523234 25
0.880005 24
3.973949 24
3.974881 24
END
$data3 << END
0.210464 14
0.222943 14
0.523234 23
0.880005 23
3.973949 24
3.974881 24
END
$data4 << END
0.028617 34
0.050013 33
0.107975 32
0.206102 32
0.220103 25
0.478675 25
0.836568 24
4.756577 24
4.758197 24
END
$data5 << END
0.206102 14
0.220103 14
0.478675 23
0.836568 23
4.756577 24
4.758197 24
END
$data6 << END
21.487926 24
END
$data7 << END
21.487926 24
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-8.3109280000e-01:2.2346349800e+01]
set yrange [1.3200000000e+01:3.4800000000e+01]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.801
set key at screen 0.801, graph 1 left top Left reverse samplen 3
set terminal svg size 786,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title '', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'lazy', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'iterative', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title '', \
     $data6 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title 'peer', \
     $data7 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 2 title ''
set terminal pdfcairo size 14.8cm,9cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

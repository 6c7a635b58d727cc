set encoding utf8
$data0 << END
0.003843 21
0.003863 21
0.004127 19
0.009286 19
0.009586 19
END
$data1 << END
0.003863 14
0.004127 14
0.009286 19
0.009586 19
END
$data2 << END
0.729945 21
0.89909 21
5.085214 21
END
$data3 << END
0.89909 19
5.085214 19
END
$data4 << END
2.369804 22
2.571651 21
2.75309 20
5.007445 20
END
$data5 << END
0.017464 18
0.289 19
2.369804 19
2.571651 19
2.75309 19
5.007445 19
END
$data6 << END
0.034277 19
0.03523 19
END
$data7 << END
0.011676 18
0.028572 19
0.034277 19
0.03523 19
END
$data8 << END
0.0445 19
0.045913 19
END
$data9 << END
0.012925 18
0.030757 19
0.0445 19
0.045913 19
END
$data10 << END
0.170293 35
0.183614 21
0.184609 21
END
$data11 << END
0.012097 18
0.029917 19
0.170293 19
0.183614 19
0.184609 19
END
$data12 << END
0.159646 35
0.17318 20
0.174229 20
END
$data13 << END
0.010798 18
0.02729 19
0.159646 19
0.17318 19
0.174229 19
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.9941184000e-01:5.2884688400e+00]
set yrange [1.3160000000e+01:3.5840000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'auto, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'basic, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'basic, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'basic-lazy, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'basic-lazy, bound', \
     $data6 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title 'greedy, incumbent', \
     $data7 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 2 title 'greedy, bound', \
     $data8 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 1 title 'greedy-flips, incumbent', \
     $data9 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 2 title 'greedy-flips, bound', \
     $data10 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title 'maxsup, incumbent', \
     $data11 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 2 title 'maxsup, bound', \
     $data12 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 1 title 'maxsup-flips, incumbent', \
     $data13 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title 'maxsup-flips, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

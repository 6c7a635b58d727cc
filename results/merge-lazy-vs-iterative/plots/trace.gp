set encoding utf8
$data0 << END
0.132341 1
0.132497 1
0.132985 1
END
$data1 << END
0.132497 1
0.132985 1
END
$data2 << END
0.128715 1
0.12883 1
0.129189 1
END
$data3 << END
0.12883 1
0.129189 1
END
$data4 << END
0.118998 1
0.119108 1
0.119452 1
END
$data5 << END
0.119108 1
0.119452 1
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [1.1843852000e-01:1.3354448000e-01]
set yrange [9.6000000000e-01:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'lazy, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'iterative, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'equal, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'equal, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

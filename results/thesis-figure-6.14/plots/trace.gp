set encoding utf8
$data0 << END
0.902608 27
0.905745 27
END
$data1 << END
0.146546 27
0.902608 27
0.905745 27
END
$data2 << END
1.305582 27
1.30995 27
END
$data3 << END
0.148521 27
1.305582 27
1.30995 27
END
$data4 << END
0.997208 27
1.000305 27
END
$data5 << END
0.152229 27
0.997208 27
1.000305 27
END
$data6 << END
0.68655 27
0.689853 27
END
$data7 << END
0.148041 27
0.68655 27
0.689853 27
END
$data8 << END
0.028556 35
0.098286 35
1.152953 27
1.162882 27
END
$data9 << END
0.098286 27
1.152953 27
1.162882 27
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.2699760000e-02:1.3612057600e+00]
set yrange [2.6680000000e+01:3.5320000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'both, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'both, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'no-wheels, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'no-wheels, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'no-blocks, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'no-blocks, bound', \
     $data6 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title 'neither, incumbent', \
     $data7 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 2 title 'neither, bound', \
     $data8 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 1 title 'lazy, incumbent', \
     $data9 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 2 title 'lazy, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

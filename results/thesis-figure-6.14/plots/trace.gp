set encoding utf8
$data0 << END
1.091414 27
1.100119 27
END
$data1 << END
0.185014 27
1.091414 27
1.100119 27
END
$data2 << END
1.43592 27
1.440284 27
END
$data3 << END
0.154506 27
1.43592 27
1.440284 27
END
$data4 << END
1.070669 27
1.074414 27
END
$data5 << END
0.154135 27
1.070669 27
1.074414 27
END
$data6 << END
1.616689 27
1.62081 27
END
$data7 << END
0.393862 27
1.616689 27
1.62081 27
END
$data8 << END
0.106782 35
0.251464 35
3.037954 27
3.065836 27
END
$data9 << END
0.251464 27
3.037954 27
3.065836 27
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.1580160000e-02:3.1841981600e+00]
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

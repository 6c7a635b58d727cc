set encoding utf8
$data0 << END
0.011818 42
0.012091 42
0.012358 42
END
$data1 << END
0.009874 36
0.011818 36
0.012091 42
0.012358 42
END
$data2 << END
1.951164 42
1.963154 42
1.963639 42
END
$data3 << END
0.012909 36
0.015304 37
0.030961 38
0.190635 39
0.833668 40
1.734915 41
1.951164 41
1.963154 42
1.963639 42
END
$data4 << END
0.011132 42
0.011399 42
0.01167 42
END
$data5 << END
0.009541 36
0.011132 36
0.011399 42
0.01167 42
END
$data6 << END
2.088208 42
2.101202 42
2.101747 42
END
$data7 << END
0.010659 36
0.013126 37
0.0297 38
0.185663 39
0.875401 40
1.857856 41
2.088208 41
2.101202 42
2.101747 42
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-7.4147240000e-02:2.1854352400e+00]
set yrange [3.5760000000e+01:4.2240000000e+01]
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
     $data7 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 2 title 'neither, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

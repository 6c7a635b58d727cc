set encoding utf8
$data0 << END
0.00431 1
0.004314 1
0.157165 1
1.434568 1
2.963257 1
5.008493 1
END
$data1 << END
0.00379 1
0.003793 1
0.00441 3
0.027943 3
0.219366 3
0.374504 3
0.710438 3
0.71106 3
END
$data2 << END
0.219366 5
0.374504 4
0.710438 3
0.71106 3
END
$data3 << END
0.003364 1
0.003366 1
0.003722 3
0.0218 3
0.119419 3
0.901527 3
0.902114 3
END
$data4 << END
0.119419 5
0.901527 3
0.902114 3
END
$data5 << END
0.003088 1
0.003091 1
0.003741 3
0.023232 3
0.037157 3
0.050802 3
1.0231 3
1.023719 3
END
$data6 << END
0.037157 5
0.050802 4
1.0231 3
1.023719 3
END
$data7 << END
0.002973 1
0.002975 1
0.003331 3
0.00708 3
0.007999 3
0.011227 3
0.020576 3
0.02095 3
END
$data8 << END
0.007999 5
0.011227 4
0.020576 3
0.02095 3
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.9724780000e-01:5.2087138000e+00]
set yrange [8.4000000000e-01:5.1600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1-base, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title '2-heulb, incumbent', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2-heulb, bound', \
     $data3 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title '3-heulb-cut, incumbent', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title '3-heulb-cut, bound', \
     $data5 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title '4-heulb-cut-itub, incumbent', \
     $data6 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 2 title '4-heulb-cut-itub, bound', \
     $data7 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 1 title '5-priced, incumbent', \
     $data8 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 2 title '5-priced, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

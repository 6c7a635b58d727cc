set encoding utf8
$data0 << END
2.639369 18
6.508823 17
6.623792 16
6.930527 15
8.006415 15
END
$data1 << END
0.453181 12
2.639369 12
6.508823 12
6.623792 12
6.930527 12
8.006415 12
END
$data2 << END
3.634583 15
5.458036 14
5.465054 14
5.466485 14
END
$data3 << END
0.386376 13
3.634583 13
5.458036 13
5.465054 14
5.466485 14
END
$data4 << END
0.044989 14
0.051433 14
0.052697 14
END
$data5 << END
0.033874 13
0.044989 13
0.051433 14
0.052697 14
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.8502764000e-01:8.3253166400e+00]
set yrange [1.1760000000e+01:1.8240000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'natural, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'natural, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'partition, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'partition, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'auto, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

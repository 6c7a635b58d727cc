set encoding utf8
$data0 << END
7.501588 13
8.035948 13
END
$data1 << END
1.68142 11
7.501588 11
8.035948 11
END
$data2 << END
5.280374 13
5.307696 12
5.32008 12
END
$data3 << END
1.893642 12
5.280374 12
5.307696 12
5.32008 12
END
$data4 << END
0.079022 12
0.080958 12
END
$data5 << END
0.05801 12
0.079022 12
0.080958 12
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.6110752000e-01:8.3550655200e+00]
set yrange [1.0920000000e+01:1.3080000000e+01]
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

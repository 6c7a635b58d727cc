set encoding utf8
$data0 << END
0.010349 42
0.010698 42
0.010927 42
END
$data1 << END
0.00864 36
0.010349 36
0.010698 42
0.010927 42
END
$data2 << END
2.097274 42
2.109935 42
2.110323 42
END
$data3 << END
0.009786 36
0.011737 37
0.025951 38
0.17269 39
0.848239 40
1.866492 41
2.097274 41
2.109935 42
2.110323 42
END
$data4 << END
0.010138 42
0.010399 42
0.010631 42
END
$data5 << END
0.008439 36
0.010138 36
0.010399 42
0.010631 42
END
$data6 << END
2.011027 42
2.023962 42
2.024366 42
END
$data7 << END
0.010071 36
0.012165 37
0.027121 38
0.171372 39
0.832798 40
1.786166 41
2.011027 41
2.023962 42
2.024366 42
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-7.5636360000e-02:2.1943983600e+00]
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

set encoding utf8
$data0 << END
0.012017 32
0.014889 30
0.087906 30
0.531573 24
0.609609 23
1.379969 23
1.380619 23
END
$data1 << END
0.087906 22
0.531573 22
0.609609 22
1.379969 23
1.380619 23
END
$data2 << END
0.010872 32
0.013622 30
0.084243 30
0.52527 24
0.603018 23
1.334768 23
1.335183 23
END
$data3 << END
0.084243 22
0.52527 22
0.603018 22
1.334768 23
1.335183 23
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-4.3917880000e-02:1.4354088800e+00]
set yrange [2.1600000000e+01:3.2400000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title '1, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title '2, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

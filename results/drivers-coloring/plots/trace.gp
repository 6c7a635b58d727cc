set encoding utf8
$data0 << END
1.586723 144
1.607951 144
END
$data1 << END
0.164343 143
0.947381 144
1.586723 144
1.607951 144
END
$data2 << END
0.544647 145
0.610905 144
0.615703 144
END
$data3 << END
0.108373 143
0.31145 144
0.544647 144
0.610905 144
0.615703 144
END
$data4 << END
2.070414 145
3.528125 144
3.531705 144
END
$data5 << END
0.106327 143
0.570758 144
2.070414 144
3.528125 144
3.531705 144
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-3.0688120000e-02:3.6687201200e+00]
set yrange [1.4292000000e+02:1.4508000000e+02]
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

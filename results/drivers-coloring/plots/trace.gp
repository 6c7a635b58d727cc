set encoding utf8
$data0 << END
1.822466 144
1.846944 144
END
$data1 << END
0.198341 143
1.119734 144
1.822466 144
1.846944 144
END
$data2 << END
0.798898 145
0.908766 144
0.916476 144
END
$data3 << END
0.158506 143
0.457757 144
0.798898 144
0.908766 144
0.916476 144
END
$data4 << END
2.975931 145
5.003185 145
END
$data5 << END
0.15275 143
0.838785 144
2.975931 144
5.003185 144
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-4.1267400000e-02:5.1972024000e+00]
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

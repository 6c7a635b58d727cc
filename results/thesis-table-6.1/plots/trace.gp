set encoding utf8
$data0 << END
2.020847 12
2.272938 12
5.727756 8
5.754339 8
END
$data1 << END
2.272938 8
5.727756 8
5.754339 8
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [1.8715073200e+00:5.9036786800e+00]
set yrange [7.8400000000e+00:1.2160000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'thesis-table-6.1, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'thesis-table-6.1, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

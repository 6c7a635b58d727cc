set encoding utf8
$data0 << END
0.006251 4048.023372
0.015776 4049.847829
0.015854 4049.847829
3.390944 4084.628576
3.391011 4084.628576
10.422589 4084.628576
END
$data1 << END
0.015854 4880.554482
3.390944 4880.554482
3.391011 4519.803056
10.422589 4519.803056
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-4.1040252000e-01:1.0839242520e+01]
set yrange [4.0147221281e+03:4.9138557264e+03]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'kunigami-2012-tables-2-4-5, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'kunigami-2012-tables-2-4-5, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

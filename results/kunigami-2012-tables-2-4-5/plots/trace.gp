set encoding utf8
$data0 << END
0.005275 4048.023372
0.014358 4049.847829
0.014431 4049.847829
2.861814 4084.628576
2.861883 4084.628576
10.422113 4084.628576
END
$data1 << END
0.014431 4880.554482
2.861814 4880.554482
2.861883 4519.803056
10.422113 4519.803056
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-4.1139852000e-01:1.0838786520e+01]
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

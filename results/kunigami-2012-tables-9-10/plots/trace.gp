set encoding utf8
$data0 << END
0.004591 4048.023372
0.014393 4049.847829
0.014402 4049.847829
8.24761 4084.628576
8.247619 4084.628576
10.114713 4158.367982
10.115704 4158.367982
END
$data1 << END
0.014402 4880.554482
8.24761 4880.554482
8.247619 4519.803056
10.114713 4519.803056
10.115704 4519.803056
END
$data2 << END
0.004404 4048.023372
0.015875 4049.847829
0.015882 4049.847829
3.586496 4084.628576
3.586505 4084.628576
10.441392 4084.628576
END
$data3 << END
0.015882 4880.554482
3.586496 4880.554482
3.586505 4519.803056
10.441392 4519.803056
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-4.1307552000e-01:1.0858871520e+01]
set yrange [4.0147221281e+03:4.9138557264e+03]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'cycles, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'cycles, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'pairs, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'pairs, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

set encoding utf8
$data0 << END
0.004579 4048.023372
0.013271 4049.847829
0.013279 4049.847829
3.087818 4084.628576
3.087828 4084.628576
10.428301 4084.628576
END
$data1 << END
0.013279 4880.554482
3.087818 4880.554482
3.087828 4519.803056
10.428301 4519.803056
END
$data2 << END
0.005261 4048.023372
0.014534 4049.847829
0.014542 4049.847829
3.156216 4084.628576
3.156224 4084.628576
10.445954 4084.628576
END
$data3 << END
0.014542 4880.554482
3.156216 4880.554482
3.156224 4519.803056
10.445954 4519.803056
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-4.1307600000e-01:1.0863609000e+01]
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

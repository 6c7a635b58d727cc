set encoding utf8
$data0 << END
0.177893 74
0.351579 74
60.004448 74
END
$data1 << END
0.150807 71
0.177893 71
0.351579 72
60.004448 72
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.2433386400e+00:6.2398593640e+01]
set yrange [7.0880000000e+01:7.4120000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-disk-cover, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'bench-disk-cover, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

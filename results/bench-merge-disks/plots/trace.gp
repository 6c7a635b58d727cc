set encoding utf8
$data0 << END
1.362424 97626
1.421902 97626
1.444163 97626
END
$data1 << END
0.886532 97851
1.225361 97837
1.362424 97837
1.421902 97626
1.444163 97626
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [8.6422676000e-01:1.4664682400e+00]
set yrange [9.7617000000e+04:9.7860000000e+04]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-merge-disks, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'bench-merge-disks, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

set encoding utf8
$data0 << END
2.221459 1
2.322974 1
2.435104 97626
2.47439 97626
2.492785 97626
END
$data1 << END
0.629244 97851
2.221459 97851
2.322974 97837
2.435104 97837
2.47439 97626
2.492785 97626
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [5.5470236000e-01:2.5673266400e+00]
set yrange [-3.9130000000e+03:1.0176500000e+05]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-merge-disks, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'bench-merge-disks, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

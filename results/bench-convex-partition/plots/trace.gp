set encoding utf8
$data0 << END
0.005877 69
0.006004 69
0.007056 61
0.007995 59
0.012235 58
0.119073 58
0.153415 58
0.565647 58
0.575201 58
END
$data1 << END
0.006004 47
0.007056 47
0.007995 47
0.012235 47
0.119073 56
0.153415 57
0.565647 58
0.575201 58
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.6895960000e-02:5.9797396000e-01]
set yrange [4.6120000000e+01:6.9880000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-convex-partition, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'bench-convex-partition, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

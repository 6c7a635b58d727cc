set encoding utf8
$data0 << END
0.007799 69
0.007933 69
0.009199 61
0.01038 59
0.014933 58
0.130035 58
0.174738 58
0.722938 58
0.734837 58
END
$data1 << END
0.007933 47
0.009199 47
0.01038 47
0.014933 47
0.130035 56
0.174738 57
0.722938 58
0.734837 58
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.1282520000e-02:7.6391852000e-01]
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

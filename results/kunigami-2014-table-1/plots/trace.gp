set encoding utf8
$data0 << END
0.072851 176666447.9
0.080518 176666447.9
0.086223 182279293.7
0.09303 182555394.5
0.09304 182555394.5
0.09635 182555394.5
0.104606 182607553.4
0.104616 182607553.4
0.105224 182607553.4
END
$data1 << END
0.080518 191641618.9
0.086223 191641618.9
0.09303 191641618.9
0.09304 182706951.5
0.09635 182658422.4
0.104606 182658422.4
0.104616 182607553.4
0.105224 182607553.4
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [7.1556080000e-02:1.0651892000e-01]
set yrange [1.7606744104e+08:1.9224062576e+08]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'kunigami-2014-table-1, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'kunigami-2014-table-1, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

set encoding utf8
$data0 << END
0.004905 14178
0.007745 13861
0.238143 13861
0.356464 13861
0.571241 12939
1.178819 12939
1.181509 12939
1.194964 12939
END
$data1 << END
0.238143 12665
0.356464 12886
0.571241 12886
1.178819 12928
1.181509 12939
1.194964 12939
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-4.2697360000e-02:1.2425663600e+00]
set yrange [1.2604480000e+04:1.4238520000e+04]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-rect-partition, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'bench-rect-partition, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

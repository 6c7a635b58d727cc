set encoding utf8
$data0 << END
0.003719 14178
0.006172 13861
0.171268 13861
0.250698 13861
0.399327 12939
0.817719 12939
0.819396 12939
0.827427 12939
END
$data1 << END
0.171268 12665
0.250698 12886
0.399327 12886
0.817719 12928
0.819396 12939
0.827427 12939
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.9229320000e-02:8.6037532000e-01]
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

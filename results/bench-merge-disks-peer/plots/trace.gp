set encoding utf8
$data0 << END
0.029064 1827
0.030688 1827
0.034508 1827
0.040153 1827
0.047812 1827
0.051814 1830
0.058886 1830
END
$data1 << END
0.012933 1981
0.029064 1981
0.030688 1975
0.034508 1966
0.040153 1945
0.047812 1830
0.051814 1830
0.058886 1830
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [1.1094880000e-02:6.0724120000e-02]
set yrange [1.8208400000e+03:1.9871600000e+03]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-merge-disks-peer, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'bench-merge-disks-peer, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

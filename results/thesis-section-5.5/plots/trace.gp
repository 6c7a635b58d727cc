set encoding utf8
$data0 << END
0.003271 1
0.003273 1
0.153577 1
1.236759 1
2.618833 1
4.539707 1
5.006484 1
END
$data1 << END
0.003958 1
0.003961 1
0.004614 3
0.036612 3
0.265226 3
0.448692 3
0.846659 3
0.847259 3
END
$data2 << END
0.265226 5
0.448692 4
0.846659 3
0.847259 3
END
$data3 << END
0.003057 1
0.003059 1
0.00334 3
0.019398 3
0.103288 3
0.807192 3
0.80767 3
END
$data4 << END
0.103288 5
0.807192 3
0.80767 3
END
$data5 << END
0.0019 1
0.001902 1
0.002552 3
0.018557 3
0.028287 3
0.039899 3
0.924728 3
0.925159 3
END
$data6 << END
0.028287 5
0.039899 4
0.924728 3
0.925159 3
END
$data7 << END
0.002567 1
0.002569 1
0.002839 3
0.00638 3
0.007207 3
0.010239 3
0.01936 3
0.019665 3
END
$data8 << END
0.007207 5
0.010239 4
0.01936 3
0.019665 3
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-1.9828336000e-01:5.2066673600e+00]
set yrange [8.4000000000e-01:5.1600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1-base, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title '2-heulb, incumbent', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2-heulb, bound', \
     $data3 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title '3-heulb-cut, incumbent', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title '3-heulb-cut, bound', \
     $data5 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title '4-heulb-cut-itub, incumbent', \
     $data6 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 2 title '4-heulb-cut-itub, bound', \
     $data7 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 1 title '5-priced, incumbent', \
     $data8 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 2 title '5-priced, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

set encoding utf8
$data0 << END
0.030304 1827
0.032233 1827
0.035313 1827
0.042566 1827
0.052636 1827
0.057975 1830
0.065986 1830
END
$data1 << END
0.0136 1981
0.030304 1981
0.032233 1975
0.035313 1966
0.042566 1945
0.052636 1830
0.057975 1830
0.065986 1830
END
$data2 << END
0.04314 1827
0.145768 1827
6.066884 1827
6.070434 1827
END
$data3 << END
0.017477 1981
0.04314 1981
0.145768 1975
6.066884 1970
6.070434 1970
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.2867336000e-01:6.3127073600e+00]
set yrange [1.8208400000e+03:1.9871600000e+03]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'auto, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'paper, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'paper, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

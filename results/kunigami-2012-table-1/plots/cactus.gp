set encoding utf8
$data0 << END
0.03376 0
0.03376 1
0.047091 2
0.054954 3
0.087342 4
0.094944 5
1.260341 6
1.3863751 6
END
$data1 << END
0.03376 0
0.035834 1
0.042654 2
0.056797 3
0.086714 4
0.09308 5
1.255103 6
1.3863751 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.813333e-02:1.663650e+00]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'ACB', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'AB'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

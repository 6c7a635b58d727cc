set encoding utf8
$data0 << END
0.033345 0
0.033345 1
0.041031 2
0.055221 3
0.071203 4
0.189903 5
1.303616 6
1.4339776 6
END
$data1 << END
0.033345 0
0.035482 1
0.041229 2
0.053631 3
0.073511 4
0.193905 5
1.289344 6
1.4339776 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.778750e-02:1.720773e+00]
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

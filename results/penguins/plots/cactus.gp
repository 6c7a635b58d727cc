set encoding utf8
$data0 << END
0.006881 0
0.007743 1
0.0252 2
66 2
END
$data1 << END
0.006881 0
0.008599 1
0.028339 2
66 2
END
$data2 << END
0.006881 0
0.006881 1
66 1
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [5.734167e-03:7.920000e+01]
set yrange [0.0000000000e+00:2.0800000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'price', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'two-islands'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

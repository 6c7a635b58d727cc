set encoding utf8
$data0 << END
0.01613 0
3.3271458 0
END
$data1 << END
0.01613 0
3.3271458 0
END
$data2 << END
0.01613 0
0.01613 1
0.020771 2
0.022916 3
3.3271458 3
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.344167e-02:3.992575e+00]
set yrange [0.0000000000e+00:3.1200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'full', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'guillotine', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

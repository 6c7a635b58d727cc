set encoding utf8
$data0 << END
0.154156 0
0.20869 1
0.816012 2
0.8976132 2
END
$data1 << END
0.154156 0
0.154156 1
0.674322 2
0.8976132 2
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.284633e-01:1.077136e+00]
set yrange [0.0000000000e+00:2.0800000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

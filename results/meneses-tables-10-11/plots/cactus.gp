set encoding utf8
$data0 << END
0.023523 0
0.023523 1
0.065742 2
0.073732 3
0.106759 4
1.6267746 4
END
$data1 << END
0.023523 0
0.207714 1
0.765832 2
0.995303 3
1.478886 4
1.6267746 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.960250e-02:1.952130e+00]
set yrange [0.0000000000e+00:4.1600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'many', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'one'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

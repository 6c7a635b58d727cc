set encoding utf8
$data0 << END
3.562985 0
5.297517 1
7.26866 2
12.066153 3
24.155709 4
26.57128 4
END
$data1 << END
3.562985 0
3.562985 1
4.28801 2
5.275832 3
19.154676 4
26.57128 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.969154e+00:3.188554e+01]
set yrange [0.0000000000e+00:4.1600000000e+00]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.877
set key at screen 0.877, graph 1 left top Left reverse samplen 3
set terminal svg size 718,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2'
set terminal pdfcairo size 13.6cm,9cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
12.807622 1
13.925203 1
END
$data1 << END
7.997498 1
12.807622 1
13.925203 1
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [7.7603898000e+00:1.4162311200e+01]
set yrange [9.6000000000e-01:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.696
set key at screen 0.696, graph 1 left top Left reverse samplen 3
set terminal svg size 906,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-merge-disks-large', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title ''
set terminal pdfcairo size 17.1cm,9cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

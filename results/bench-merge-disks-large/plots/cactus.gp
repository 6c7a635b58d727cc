set encoding utf8
$data0 << END
0.833081 0
0.833081 1
0.891965 2
2.620915 3
2.723039 4
11.631947 5
13.925203 6
15.317723 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [6.942342e-01:1.838127e+01]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.696
set key at screen 0.696, graph 1 left top Left reverse samplen 3
set terminal svg size 906,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-merge-disks-large'
set terminal pdfcairo size 17.1cm,9cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
1 0
1 0.2
1 0.4
1 0.6
1 0.8
1 1
19.446095 1
END
$data1 << END
1 0
10.770547 0.2
13.891305 0.4
14.874492 0.6
15.214254 0.8
17.678268 1
19.446095 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:2.333531e+01]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'many', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'one'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

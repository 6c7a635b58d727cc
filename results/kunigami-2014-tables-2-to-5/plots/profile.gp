set encoding utf8
$data0 << END
1 0
1 0.1111111111
1 0.2222222222
1 0.3333333333
1 0.4444444444
1 0.5555555556
1 0.6666666667
1 0.7777777778
1.0063769 0.8888888889
1.0865572 1
520.25863 1
END
$data1 << END
1 0
1 0.1111111111
1 0.2222222222
1.1109789 0.3333333333
1.1801199 0.4444444444
1.4731273 0.5555555556
1.7461121 0.6666666667
2.2788476 0.7777777778
13.785891 0.8888888889
520.25863 0.8888888889
END
$data2 << END
1 0
1.0186474 0.1111111111
1.6023979 0.2222222222
360.64906 0.3333333333
472.96239 0.4444444444
520.25863 0.4444444444
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:6.243104e+02]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'M2', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'M1', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'M1-plain'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

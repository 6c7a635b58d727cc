set encoding utf8
$data0 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1 0.3
1 0.35
1 0.4
1 0.45
1 0.5
1.0157128 0.55
1.0334081 0.6
1.1137832 0.65
1.2074348 0.7
1.2290577 0.75
1.3160219 0.8
1.3581947 0.85
1.6063398 0.9
2.0152672 0.95
2.7920152 1
4.6578352 1
END
$data1 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1 0.3
1 0.35
1 0.4
1.1214293 0.45
1.1680733 0.5
1.2018802 0.55
1.2084503 0.6
1.398677 0.65
1.5401803 0.7
1.5888804 0.75
1.8093829 0.8
2.0568982 0.85
2.4039143 0.9
2.9058931 0.95
4.1338282 1
4.6578352 1
END
$data2 << END
1 0
1 0.05
1 0.1
1.0041504 0.15
1.0389076 0.2
1.0430229 0.25
1.0956963 0.3
1.1463824 0.35
1.2417652 0.4
1.3163736 0.45
1.3619246 0.5
1.3886061 0.55
1.4732038 0.6
1.5772127 0.65
1.5988478 0.7
1.6587414 0.75
3.6939635 0.8
3.9886901 0.85
4.2343957 0.9
4.6578352 0.9
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:5.589402e+00]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'equal'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

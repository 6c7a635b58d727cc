set encoding utf8
$data0 << END
1 0
4.7748183 0.1666666667
7.5085204 0.3333333333
11.600778 0.5
61.306822 0.6666666667
128.02196 0.8333333333
219.47772 1
360.25846 1
END
$data1 << END
1 0
5.6513905 0.1666666667
6.0823453 0.3333333333
7.6223394 0.5
70.602787 0.6666666667
147.7937 0.8333333333
209.67443 1
360.25846 1
END
$data2 << END
1 0
5.7906602 0.1666666667
6.1052242 0.3333333333
7.7845155 0.5
58.608947 0.6666666667
129.60422 0.8333333333
197.72807 1
360.25846 1
END
$data3 << END
1 0
6.1028159 0.1666666667
7.5079862 0.3333333333
7.746833 0.5
70.765591 0.6666666667
138.70331 0.8333333333
360.25846 0.8333333333
END
$data4 << END
1 0
8.5609523 0.1666666667
15.394637 0.3333333333
15.828825 0.5
107.80336 0.6666666667
186.26281 0.8333333333
280.88698 1
360.25846 1
END
$data5 << END
1 0
8.9483832 0.1666666667
11.914218 0.3333333333
20.11495 0.5
88.66446 0.6666666667
254.97585 0.8333333333
270.34626 1
360.25846 1
END
$data6 << END
1 0
8.802237 0.1666666667
12.504533 0.3333333333
18.141997 0.5
96.564406 0.6666666667
244.57214 0.8333333333
327.50769 1
360.25846 1
END
$data7 << END
1 0
1 0.1666666667
1 0.3333333333
1 0.5
1 0.6666666667
1 0.8333333333
1 1
360.25846 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:4.323101e+02]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1-full', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2-full-edges', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title '3-full-heuristic', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title '4-full-degrees', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title '5-priced', \
     $data5 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title '6-priced-wentges', \
     $data6 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title '7-priced-barrier', \
     $data7 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 3 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

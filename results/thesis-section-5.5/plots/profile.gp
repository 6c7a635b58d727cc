set encoding utf8
$data0 << END
1 0
1.0419388 0.125
1.0926628 0.25
1.397026 0.375
18.459016 0.5
30.897238 0.625
315.23954 0.75
346.7635 0.75
END
$data1 << END
1 0
1 0.125
1.0364312 0.25
1.0737168 0.375
1.1014466 0.5
1.3675404 0.625
8.538208 0.75
14.04777 0.875
43.084617 1
346.7635 1
END
$data2 << END
1 0
1 0.125
1.015813 0.25
1.0278862 0.375
1.0977695 0.5
1.4219425 0.625
4.1157082 0.75
14.422784 0.875
41.071447 1
346.7635 1
END
$data3 << END
1 0
1 0.125
1.0646252 0.25
1.0943851 0.375
1.1474734 0.5
1.9408812 0.625
5.0272802 0.75
6.2400035 0.875
47.04597 1
346.7635 1
END
$data4 << END
1 0
1 0.125
1 0.25
1 0.375
1 0.5
1 0.625
1.0587831 0.75
1.2111609 0.875
1.2189591 1
346.7635 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:4.161162e+02]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1-base', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2-heulb', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title '3-heulb-cut', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title '4-heulb-cut-itub', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title '5-priced'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

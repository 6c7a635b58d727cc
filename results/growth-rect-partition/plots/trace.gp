set encoding utf8
$data0 << END
0.00557 2339590
0.015522 2307499
2.539492 2307499
4.316476 2307499
6.510532 2307499
8.242531 2307499
16.134134 2133986
22.910434 2133986
34.663632 2133676
38.512571 2133676
42.015661 2133676
60.105724 2133676
END
$data1 << END
2.539492 1595424
4.316476 1992611
6.510532 2093643
8.242531 2117996
16.134134 2117996
22.910434 2118646
34.663632 2118646
38.512571 2119433
42.015661 2124504
60.105724 2124504
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.3984361600e+00:6.2509730160e+01]
set yrange [1.5656573600e+06:2.3693566400e+06]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-rect-partition, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'growth-rect-partition, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

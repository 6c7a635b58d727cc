set encoding utf8
$data0 << END
0.004945 2339590
0.01442 2307499
2.384731 2307499
3.980922 2307499
5.38208 2307499
6.280344 2307499
11.927334 2133986
17.127698 2133986
28.21816 2133676
31.891669 2133676
35.211912 2133676
60.121489 2133676
END
$data1 << END
2.384731 1595424
3.980922 1992611
5.38208 2093643
6.280344 2117996
11.927334 2117996
17.127698 2118646
28.21816 2118646
31.891669 2119433
35.211912 2124504
60.121489 2124504
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-2.3997167600e+00:6.2526150760e+01]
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

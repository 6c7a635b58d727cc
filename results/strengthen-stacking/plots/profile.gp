set encoding utf8
$data0 << END
1 0
1 0.05
1.0006303 0.1
1.4785945 0.15
1.4998658 0.2
1.5029137 0.25
2.1463345 0.3
3.3970076 0.3
END
$data1 << END
1 0
1.0138555 0.05
1.0431272 0.1
1.3295825 0.15
1.3535247 0.2
1.3829422 0.25
2.1543382 0.3
3.0881887 0.35
3.3970076 0.35
END
$data2 << END
1 0
1 0.05
1 0.1
1 0.15
1.02236 0.2
1.0242348 0.25
1.0303554 0.3
1.1401964 0.35
1.3972028 0.4
1.5223989 0.45
3.3970076 0.45
END
$data3 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1.002683 0.3
1.0113931 0.35
1.0555891 0.4
1.329568 0.45
3.3970076 0.45
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:4.076409e+00]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'none', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'greedy', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'deletion', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'bisection'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

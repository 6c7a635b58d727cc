set encoding utf8
$data0 << END
1 0
1 0.05
1 0.1
1.4261512 0.15
1.5543344 0.2
1.5843362 0.25
1.9330805 0.3
2.1473303 0.35
2.3620633 0.35
END
$data1 << END
1 0
1 0.05
1.0111371 0.1
1.1109269 0.15
1.4580846 0.2
1.4702816 0.25
1.5811169 0.3
2.1281261 0.35
2.3620633 0.35
END
$data2 << END
1 0
1 0.05
1 0.1
1.0089681 0.15
1.0419709 0.2
1.0524983 0.25
1.4411457 0.3
1.4478955 0.35
1.4918143 0.4
2.3620633 0.4
END
$data3 << END
1 0
1 0.05
1 0.1
1 0.15
1.0009888 0.2
1.0078314 0.25
1.0640051 0.3
1.3461316 0.35
1.4024915 0.4
2.3620633 0.4
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:2.834476e+00]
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

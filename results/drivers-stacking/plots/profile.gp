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
1 0.55
1.1284378 0.6
1.1520911 0.65
1.8162808 0.7
2.8305097 0.75
5.2746221 0.8
11.623053 0.8
END
$data1 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1.2513374 0.25
1.3984641 0.3
1.5471529 0.35
1.5623223 0.4
2.0875215 0.45
2.1820627 0.5
3.6162484 0.55
10.566411 0.6
11.623053 0.6
END
$data2 << END
1 0
1 0.05
1.287432 0.1
1.4458014 0.15
1.9672609 0.2
2.0042736 0.25
2.3254457 0.3
2.9832366 0.35
3.3307365 0.4
4.5316187 0.45
4.5676431 0.5
5.1556269 0.55
11.623053 0.55
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:1.394766e+01]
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

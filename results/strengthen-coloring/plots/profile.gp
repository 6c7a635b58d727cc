set encoding utf8
$data0 << END
1 0
1 0.05
1.3722228 0.1
2.0096804 0.15
2.6634662 0.2
2.857093 0.25
3.057012 0.3
4.2919895 0.35
4.7754313 0.4
5.7451753 0.45
7.9638324 0.5
11.838521 0.55
13.022374 0.55
END
$data1 << END
1 0
1 0.05
1.0120578 0.1
1.0236191 0.15
1.0414995 0.2
1.1009811 0.25
1.1945834 0.3
1.3141998 0.35
1.3657169 0.4
1.4727186 0.45
2.7616936 0.5
5.3537578 0.55
13.022374 0.55
END
$data2 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1 0.3
1.0117362 0.35
1.0168881 0.4
1.0602477 0.45
1.075927 0.5
1.0824491 0.55
1.3138014 0.6
1.348911 0.65
1.4990086 0.7
1.5013534 0.75
3.0094469 0.8
13.022374 0.8
END
$data3 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1 0.3
1 0.35
1 0.4
1.0013672 0.45
1.0052681 0.5
1.016485 0.55
1.0248732 0.6
1.1304331 0.65
1.316156 0.7
1.3369612 0.75
2.3034164 0.8
13.022374 0.8
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:1.562685e+01]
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

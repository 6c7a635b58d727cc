set encoding utf8
$data0 << END
0.005696 0
0.005696 1
0.006122 2
0.006404 3
0.006594 4
0.006683 5
0.006809 6
0.007848 7
0.007875 8
0.008402 9
0.008582 10
0.00874 11
0.009482 12
0.009905 13
0.010819 14
0.013654 15
0.013725 16
5.5971113 16
END
$data1 << END
0.005696 0
0.051221 1
0.053493 2
0.103158 3
0.165389 4
0.185079 5
0.232338 6
0.686706 7
0.879924 8
1.177159 9
1.712126 10
2.295466 11
5.5971113 11
END
$data2 << END
0.005696 0
0.030693 1
0.031883 2
0.033586 3
0.048406 4
0.069166 5
0.116528 6
0.191827 7
0.382662 8
0.427356 9
0.788936 10
1.294246 11
1.684957 12
2.878138 13
3.255712 14
5.5971113 14
END
$data3 << END
0.005696 0
0.01237 1
0.012965 2
0.021121 3
0.022686 4
0.023981 5
0.024377 6
0.026551 7
0.033243 8
0.033581 9
5.5971113 9
END
$data4 << END
0.005696 0
0.014288 1
0.016221 2
0.018385 3
0.019783 4
0.025714 5
0.027048 6
0.032541 7
0.036838 8
0.04147 9
0.041491 10
0.05152 11
0.057825 12
5.5971113 12
END
$data5 << END
0.005696 0
0.037183 1
0.058155 2
0.059197 3
0.111978 4
0.165105 5
5.5971113 5
END
$data6 << END
0.005696 0
0.031492 1
0.037987 2
0.045185 3
0.052576 4
0.059112 5
0.118552 6
0.177727 7
0.228385 8
0.535918 9
5.5971113 9
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [4.746667e-03:6.716534e+00]
set yrange [0.0000000000e+00:1.6640000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'basic', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'basic-lazy', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'greedy', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title 'greedy-flips', \
     $data5 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title 'maxsup', \
     $data6 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title 'maxsup-flips'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.097447 0
0.121893 1
0.137976 2
0.145803 3
0.147463 4
0.172972 5
0.196423 6
0.209243 7
0.212027 8
0.216222 9
0.251657 10
0.259825 11
0.268327 12
0.301676 13
0.311413 14
0.330759 15
0.524824 16
0.789891 17
0.808351 18
1.075234 19
1.607951 20
5.5098846 20
END
$data1 << END
0.097447 0
0.097447 1
0.148328 2
0.160081 3
0.220565 4
0.23321 5
0.242687 6
0.261989 7
0.263578 8
0.312897 9
0.397659 10
0.433476 11
0.451034 12
0.580619 13
0.589367 14
0.596316 15
0.615703 16
0.646856 17
0.774074 18
1.137938 19
1.296064 20
5.5098846 20
END
$data2 << END
0.097447 0
0.1085 1
0.132608 2
0.17393 3
0.230918 4
0.277447 5
0.281491 6
0.297938 7
0.307288 8
0.347568 9
0.370751 10
0.391508 11
0.396859 12
0.405634 13
0.611684 14
0.766908 15
0.97024 16
1.202082 17
1.569188 18
3.531705 19
5.5098846 19
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [8.120583e-02:6.611862e+00]
set yrange [0.0000000000e+00:2.0800000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'equal'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

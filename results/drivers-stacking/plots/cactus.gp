set encoding utf8
$data0 << END
0.215461 0
0.2993 1
0.461662 2
0.470049 3
0.798606 4
0.922226 5
1.007048 6
1.055088 7
1.115015 8
1.299351 9
1.389823 10
1.78574 11
1.986168 12
2.798783 13
2.869037 14
3.266518 15
4.395296 16
5.6538636 16
END
$data1 << END
0.215461 0
0.215461 1
0.250462 2
0.279337 3
0.49911 4
1.306174 5
2.049712 6
3.045138 7
3.420421 8
3.774494 9
3.866449 10
3.991951 11
4.549565 12
5.6538636 12
END
$data2 << END
0.215461 0
0.569458 1
0.753063 2
0.854984 3
1.045651 4
1.286016 5
1.30951 6
2.048426 7
3.154798 8
3.992366 9
4.425259 10
4.64484 11
5.6538636 11
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.795508e-01:6.784636e+00]
set yrange [0.0000000000e+00:1.6640000000e+01]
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

set encoding utf8
$data0 << END
0.261849 0
0.261849 1
0.278884 2
0.459871 3
0.522847 4
0.545604 5
1.222823 6
1.363912 7
1.7261552 7
END
$data1 << END
0.261849 0
0.351021 1
0.370697 2
0.381798 3
0.410038 4
0.617712 5
0.78383 6
0.900386 7
1.7261552 7
END
$data2 << END
0.261849 0
0.290261 1
0.290589 2
0.369449 3
0.37913 4
0.431345 5
0.54692 6
0.574569 7
0.705564 8
1.7261552 8
END
$data3 << END
0.261849 0
0.290548 1
0.296734 2
0.299307 3
0.35377 4
0.366614 5
0.367241 6
0.569462 7
0.949782 8
1.7261552 8
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.182075e-01:2.071386e+00]
set yrange [0.0000000000e+00:8.3200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'none', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'greedy', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'deletion', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'bisection'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
1 0
1 0.1111111111
1 0.2222222222
1.0628573 0.3333333333
1.082872 0.4444444444
1.0835895 0.5555555556
1.3129536 0.6666666667
1.4193859 0.7777777778
1.7029703 0.8888888889
12.719958 0.8888888889
END
$data1 << END
1 0
1.0349981 0.1111111111
1.0641424 0.2222222222
1.5133403 0.3333333333
1.8988828 0.4444444444
9.7256437 0.5555555556
12.719958 0.5555555556
END
$data2 << END
1 0
1.0077402 0.1111111111
1.0187571 0.2222222222
1.0456046 0.3333333333
1.0709685 0.4444444444
1.1157977 0.5555555556
1.4500263 0.6666666667
1.6948794 0.7777777778
1.8111336 0.8888888889
12.719958 0.8888888889
END
$data3 << END
1 0
1 0.1111111111
1 0.2222222222
1.0437088 0.3333333333
1.7960232 0.4444444444
12.719958 0.4444444444
END
$data4 << END
1 0
1 0.1111111111
1 0.2222222222
1 0.3333333333
1 0.4444444444
1 0.5555555556
1.1230308 0.6666666667
1.3974458 0.7777777778
1.6856954 0.8888888889
11.563598 1
12.719958 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:1.526395e+01]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'both', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'no-wheels', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'no-blocks', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'neither', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title 'lazy'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

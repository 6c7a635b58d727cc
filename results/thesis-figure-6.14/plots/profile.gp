set encoding utf8
$data0 << END
1 0
1 0.1111111111
1.0306733 0.2222222222
1.0444404 0.3333333333
1.078625 0.4444444444
1.1240263 0.5555555556
1.3207022 0.6666666667
1.6937429 0.7777777778
1.7281124 0.8888888889
12.596874 0.8888888889
END
$data1 << END
1 0
1 0.1111111111
1.0319947 0.2222222222
1.3768639 0.3333333333
2.0276545 0.4444444444
11.133875 0.5555555556
12.596874 0.5555555556
END
$data2 << END
1 0
1 0.1111111111
1 0.2222222222
1.0007043 0.3333333333
1.0890235 0.4444444444
1.0909696 0.5555555556
1.5510987 0.6666666667
1.67855 0.7777777778
1.8899818 0.8888888889
12.596874 0.8888888889
END
$data3 << END
1 0
1 0.1111111111
1.0299036 0.2222222222
1.0318153 0.3333333333
1.8023727 0.4444444444
12.596874 0.4444444444
END
$data4 << END
1 0
1 0.1111111111
1 0.2222222222
1 0.3333333333
1 0.4444444444
1.0304818 0.5555555556
1.1684756 0.6666666667
1.4122972 0.7777777778
1.7259391 0.8888888889
11.451703 1
12.596874 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:1.511625e+01]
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

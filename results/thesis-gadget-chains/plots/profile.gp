set encoding utf8
$data0 << END
1 0
1 0.1666666667
1 0.3333333333
1 0.5
1.0278431 0.6666666667
1.0668196 0.8333333333
1.3423991 1
218.35719 1
END
$data1 << END
1 0
1.0506972 0.1666666667
1.0546122 0.3333333333
1.0674518 0.5
1.7416511 0.6666666667
9.2669148 0.8333333333
198.50654 1
218.35719 1
END
$data2 << END
1 0
1 0.1666666667
1 0.3333333333
1 0.5
1.0058177 0.6666666667
1.0589838 0.8333333333
1.0666874 1
218.35719 1
END
$data3 << END
1 0
1.4264162 0.1666666667
1.5182535 0.3333333333
8.6229463 0.5
9.3951713 0.6666666667
143.44048 0.8333333333
190.42103 1
218.35719 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:2.620286e+02]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'both', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'no-wheels', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'no-blocks', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'neither'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

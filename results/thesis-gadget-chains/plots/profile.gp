set encoding utf8
$data0 << END
1 0
1 0.1666666667
1 0.3333333333
1 0.5
1 0.6666666667
1.0688422 0.8333333333
1.5522065 1
129.77402 1
END
$data1 << END
1 0
1.0114828 0.1666666667
1.0290009 0.3333333333
1.0481382 0.5
1.2327846 0.6666666667
7.0898844 0.8333333333
105.71486 1
129.77402 1
END
$data2 << END
1 0
1 0.1666666667
1 0.3333333333
1.3276514 0.5
1.3679576 0.6666666667
1.4008198 0.8333333333
1.6048369 1
129.77402 1
END
$data3 << END
1 0
1.2093205 0.1666666667
1.2762192 0.3333333333
6.8593474 0.5
6.9565949 0.6666666667
110.11226 0.8333333333
117.97638 1
129.77402 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:1.557288e+02]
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

set encoding utf8
$data0 << END
1 0
1.1409608 0.125
1.1555112 0.25
1.213141 0.375
14.254707 0.5
27.762899 0.625
188.62791 0.75
207.4907 0.75
END
$data1 << END
1 0
1 0.125
1 0.25
1 0.375
1.0061538 0.5
1.1948718 0.625
7.3727244 0.75
10.192609 0.875
33.940811 1
207.4907 1
END
$data2 << END
1 0
1 0.125
1.1769042 0.25
1.2323718 0.375
1.4059274 0.5
1.7705436 0.625
3.5385872 0.75
11.570981 0.875
43.060334 1
207.4907 1
END
$data3 << END
1 0
1 0.125
1.0496007 0.25
1.0954488 0.375
1.2127872 0.5
1.7586813 0.625
3.789656 0.75
6.120585 0.875
48.864869 1
207.4907 1
END
$data4 << END
1 0
1 0.125
1 0.25
1 0.375
1.0529471 0.5
1.0553846 0.625
1.1273704 0.75
1.1653846 0.875
1.7289619 1
207.4907 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:2.489888e+02]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1-base', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2-heulb', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title '3-heulb-cut', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title '4-heulb-cut-itub', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title '5-priced'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

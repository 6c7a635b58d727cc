set encoding utf8
$data0 << END
1 0
10.74802 0.08333333333
17.161504 0.1666666667
21.109712 0.25
29.855379 0.3333333333
46.294351 0.4166666667
56.805644 0.5
87.791734 0.5833333333
109.2452 0.6666666667
120.16971 0.6666666667
END
$data1 << END
1 0
4.9195857 0.08333333333
6.9510793 0.1666666667
10.768032 0.25
23.946644 0.3333333333
23.954196 0.4166666667
25.833104 0.5
32.80651 0.5833333333
32.816556 0.6666666667
51.775777 0.75
60.649906 0.8333333333
103.73427 0.9166666667
120.16971 0.9166666667
END
$data2 << END
1 0
1 0.08333333333
1 0.1666666667
1 0.25
1 0.3333333333
1 0.4166666667
1 0.5
1 0.5833333333
1 0.6666666667
1 0.75
1 0.8333333333
1 0.9166666667
1 1
120.16971 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:1.442037e+02]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'natural', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'partition', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

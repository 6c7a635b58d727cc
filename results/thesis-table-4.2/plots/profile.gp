set encoding utf8
$data0 << END
1 0
14.692794 0.08333333333
18.234134 0.1666666667
22.368562 0.25
28.641944 0.3333333333
53.198852 0.4166666667
66.256492 0.5
87.674787 0.5833333333
118.39931 0.6666666667
142.95418 0.6666666667
END
$data1 << END
1 0
7.0607965 0.08333333333
9.4398341 0.1666666667
12.251361 0.25
23.284229 0.3333333333
26.428175 0.4166666667
34.248924 0.5
36.723247 0.5833333333
43.313627 0.6666666667
47.206589 0.75
65.714074 0.8333333333
129.95835 0.9166666667
142.95418 0.9166666667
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
142.95418 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:1.715450e+02]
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

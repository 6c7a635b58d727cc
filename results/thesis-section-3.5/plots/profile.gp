set encoding utf8
$data0 << END
1 0
4.8127071 0.1666666667
8.9999232 0.3333333333
12.217627 0.5
60.294626 0.6666666667
127.41486 0.8333333333
213.18041 1
354.63116 1
END
$data1 << END
1 0
5.9669562 0.1666666667
6.2620796 0.3333333333
10.564433 0.5
57.312382 0.6666666667
135.50827 0.8333333333
201.35224 1
354.63116 1
END
$data2 << END
1 0
5.8909734 0.1666666667
6.4046193 0.3333333333
9.2604191 0.5
57.640696 0.6666666667
131.56298 0.8333333333
197.07988 1
354.63116 1
END
$data3 << END
1 0
6.607549 0.1666666667
6.6765559 0.3333333333
9.5005756 0.5
57.693962 0.6666666667
147.8537 0.8333333333
322.39196 1
354.63116 1
END
$data4 << END
1 0
8.7109788 0.1666666667
15.887021 0.3333333333
17.017395 0.5
83.646857 0.6666666667
189.1543 0.8333333333
273.58166 1
354.63116 1
END
$data5 << END
1 0
9.3546163 0.1666666667
14.286898 0.3333333333
17.870893 0.5
89.832434 0.6666666667
227.95249 0.8333333333
263.30814 1
354.63116 1
END
$data6 << END
1 0
9.2363213 0.1666666667
15.285363 0.3333333333
19.109586 0.5
91.057824 0.6666666667
245.00996 0.8333333333
266.99918 1
354.63116 1
END
$data7 << END
1 0
1 0.1666666667
1 0.3333333333
1 0.5
1 0.6666666667
1 0.8333333333
1 1
354.63116 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:4.255574e+02]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1-full', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2-full-edges', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title '3-full-heuristic', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title '4-full-degrees', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title '5-priced', \
     $data5 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title '6-priced-wentges', \
     $data6 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title '7-priced-barrier', \
     $data7 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 3 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

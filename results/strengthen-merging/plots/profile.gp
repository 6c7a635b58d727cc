set encoding utf8
$data0 << END
1 0
1 0.05
1 0.1
1.0424193 0.15
1.0684671 0.2
1.1143436 0.25
1.1631592 0.3
1.2769574 0.35
1.2967016 0.4
1.3510394 0.45
1.5434188 0.5
1.5754791 0.55
1.5789852 0.6
1.6281539 0.65
1.7273593 0.7
1.9829855 0.75
10.860876 0.8
11.946964 0.8
END
$data1 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1 0.3
1.0063594 0.35
1.0095295 0.4
1.1623417 0.45
1.1817282 0.5
1.2066728 0.55
1.3087679 0.6
1.4023367 0.65
1.4260385 0.7
2.0226551 0.75
2.305863 0.8
2.4266758 0.85
2.7964565 0.9
11.946964 0.9
END
$data2 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1 0.3
1 0.35
1.0026468 0.4
1.0660692 0.45
1.098663 0.5
1.1102231 0.55
1.183937 0.6
1.187056 0.65
1.2529014 0.7
1.3644341 0.75
1.4343095 0.8
1.4566778 0.85
1.562886 0.9
11.946964 0.9
END
$data3 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1.0198531 0.25
1.0240385 0.3
1.0563273 0.35
1.095735 0.4
1.1007382 0.45
1.1039867 0.5
1.1601436 0.55
1.2019455 0.6
1.2173291 0.65
1.2762814 0.7
1.3397559 0.75
1.4354628 0.8
1.4887769 0.85
1.5023129 0.9
11.946964 0.9
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:1.433636e+01]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'none', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'greedy', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'deletion', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'bisection'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

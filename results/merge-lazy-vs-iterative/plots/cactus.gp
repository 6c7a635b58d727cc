set encoding utf8
$data0 << END
0.003197 0
0.004785 1
0.005625 2
0.007232 3
0.007766 4
0.007909 5
0.007924 6
0.008083 7
0.008265 8
0.010762 9
0.011809 10
0.01253 11
0.013123 12
0.01561 13
0.016777 14
0.021262 15
0.024899 16
0.031308 17
0.039915 18
0.040345 19
0.132985 20
0.1462835 20
END
$data1 << END
0.003197 0
0.003197 1
0.004474 2
0.010288 3
0.011593 4
0.013717 5
0.01561 6
0.016028 7
0.020519 8
0.020902 9
0.02092 10
0.021277 11
0.021931 12
0.02281 13
0.028345 14
0.031744 15
0.054178 16
0.05854 17
0.059062 18
0.061135 19
0.129189 20
0.1462835 20
END
$data2 << END
0.003197 0
0.0051 1
0.005194 2
0.00701 3
0.008537 4
0.009732 5
0.011165 6
0.011984 7
0.012102 8
0.013034 9
0.013748 10
0.014212 11
0.014346 12
0.021191 13
0.022797 14
0.024102 15
0.031716 16
0.043277 17
0.044852 18
0.06005 19
0.119452 20
0.1462835 20
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.664167e-03:1.755402e-01]
set yrange [0.0000000000e+00:2.0800000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'equal'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

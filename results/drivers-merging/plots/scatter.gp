set encoding utf8
$data0 << END
0.009235 0.009235
5.00255 5.00255
END
$data1 << END
0.009603 0.018938
0.023029 0.048767
0.09754 0.1456
0.017893 0.024684
2.107473 1.896119
0.012732 0.02635
0.051894 0.063252
0.577966 0.883117
0.040045 0.079103
0.258375 0.317395
0.014061 0.014448
0.014725 0.062444
3.35074 3.802549
0.009522 0.023217
0.009235 0.015951
1.433992 1.973506
0.064575 0.13602
END
$data2 << END
5.002136 5.002297
5.001927 5.002344
5.001927 5.00255
END
set xlabel 'lazy, seconds'
set ylabel 'iterative, seconds'
set logscale x
set logscale y
set size square
set xrange [7.695833e-03:6.003060e+00]
set yrange [7.695833e-03:6.003060e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved', \
     $data2 with points pointtype 2 linecolor rgb '#D55E00' title 'not both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

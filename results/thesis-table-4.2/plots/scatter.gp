set encoding utf8
$data0 << END
0.213756 0.213756
8.212719 8.212719
END
$data1 << END
0.917217 0.213756
0.463721 0.290963
0.474998 0.307196
2.170914 0.638801
1.518773 1.669411
3.754001 1.582514
5.917266 1.297479
3.689382 2.614482
END
$data2 << END
8.006415 5.466485
8.212719 8.120561
8.01021 5.037576
8.011654 3.51727
END
set xlabel 'natural, seconds'
set ylabel 'partition, seconds'
set logscale x
set logscale y
set size square
set xrange [1.781300e-01:9.855263e+00]
set yrange [1.781300e-01:9.855263e+00]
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

set encoding utf8
$data0 << END
0.005696 0.005696
5.088283 5.088283
END
$data1 << END
0.006122 1.177159
0.006404 0.051221
0.006683 0.103158
0.005696 0.232338
0.006809 0.185079
0.006594 0.053493
0.007875 0.165389
0.007848 0.686706
0.013654 2.295466
0.008582 1.712126
0.010819 0.879924
END
$data2 << END
0.009482 5.037437
0.009905 5.088283
0.00874 5.07218
0.013725 5.073492
0.008402 5.082132
END
set xlabel 'auto, seconds'
set ylabel 'basic, seconds'
set logscale x
set logscale y
set size square
set xrange [4.746667e-03:6.105940e+00]
set yrange [4.746667e-03:6.105940e+00]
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

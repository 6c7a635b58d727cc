set encoding utf8
$data0 << END
0.002788 0.002788
5.006786 5.006786
END
$data1 << END
0.003758 0.002788
0.164466 0.005863
0.003031 0.002909
0.212814 0.098437
0.003172 0.003117
1.130449 0.004904
END
$data2 << END
5.006786 0.119982
5.006484 0.847259
END
set xlabel '1-base, seconds'
set ylabel '2-heulb, seconds'
set logscale x
set logscale y
set size square
set xrange [2.323333e-03:6.008143e+00]
set yrange [2.323333e-03:6.008143e+00]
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

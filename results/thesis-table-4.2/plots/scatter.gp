set encoding utf8
$data0 << END
0.237038 0.237038
8.219413 8.219413
END
$data1 << END
0.750935 0.237038
0.38846 0.261003
0.513807 0.330111
1.752619 0.684636
1.201014 1.816227
3.669444 1.606053
4.868698 1.086753
3.983009 2.207618
END
$data2 << END
8.007032 5.363251
8.219413 8.015345
8.035948 5.32008
8.010648 2.940168
END
set xlabel 'natural, seconds'
set ylabel 'partition, seconds'
set logscale x
set logscale y
set size square
set xrange [1.975317e-01:9.863296e+00]
set yrange [1.975317e-01:9.863296e+00]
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

set encoding utf8
$data0 << END
0.0648 0.0648
6.215488 6.215488
END
$data1 << END
0.11726 0.137644
0.126428 0.0648
0.107487 0.133266
6.215488 5.870626
3.312022 3.522402
1.653761 1.571964
END
set xlabel '1-full, seconds'
set ylabel '2-full-edges, seconds'
set logscale x
set logscale y
set size square
set xrange [5.400000e-02:7.458586e+00]
set yrange [5.400000e-02:7.458586e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

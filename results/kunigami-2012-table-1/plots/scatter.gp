set encoding utf8
$data0 << END
0.03376 0.03376
1.260341 1.260341
END
$data1 << END
0.047091 0.042654
0.03376 0.035834
0.094944 0.09308
1.260341 1.255103
0.054954 0.056797
0.087342 0.086714
END
set xlabel 'ACB, seconds'
set ylabel 'AB, seconds'
set logscale x
set logscale y
set size square
set xrange [2.813333e-02:1.512409e+00]
set yrange [2.813333e-02:1.512409e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

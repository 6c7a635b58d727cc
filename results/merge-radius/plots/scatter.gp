set encoding utf8
$data0 << END
0.024725 0.024725
0.14108 0.14108
END
$data1 << END
0.030993 0.043884
0.038841 0.038494
0.024725 0.025687
0.04536 0.044686
0.038071 0.058164
0.041412 0.041638
0.060082 0.060563
0.064456 0.050657
0.069403 0.088654
0.14108 0.119755
END
set xlabel 'nearest, seconds'
set ylabel 'relaxed, seconds'
set logscale x
set logscale y
set size square
set xrange [2.060417e-02:1.692960e-01]
set yrange [2.060417e-02:1.692960e-01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

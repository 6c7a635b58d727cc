set encoding utf8
$data0 << END
0.026548 0.026548
0.100633 0.100633
END
$data1 << END
0.028556 0.040955
0.028447 0.026548
0.028828 0.026898
0.042816 0.042441
0.044051 0.061799
0.04569 0.044945
0.040032 0.048095
0.048447 0.049163
0.07222 0.084542
0.09913 0.100633
END
set xlabel 'nearest, seconds'
set ylabel 'relaxed, seconds'
set logscale x
set logscale y
set size square
set xrange [2.212333e-02:1.207596e-01]
set yrange [2.212333e-02:1.207596e-01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

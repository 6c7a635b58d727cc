set encoding utf8
$data0 << END
0.013025 0.013025
1.776961 1.776961
END
$data1 << END
0.019128 0.018415
0.013025 0.013652
0.014021 0.014182
0.020084 0.015951
0.013662 0.096862
0.016809 1.776961
END
set xlabel 'both, seconds'
set ylabel 'no-wheels, seconds'
set logscale x
set logscale y
set size square
set xrange [1.085417e-02:2.132353e+00]
set yrange [1.085417e-02:2.132353e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

set encoding utf8
$data0 << END
0.003735 0.003735
5.00967 5.00967
END
$data1 << END
0.006303 0.012185
0.006243 0.007726
0.003735 0.003817
0.005869 0.01027
0.005294 0.008884
0.006349 0.007779
0.007315 0.157709
0.007305 0.016062
END
$data2 << END
0.031326 5.00967
END
set xlabel 'M2, seconds'
set ylabel 'M1, seconds'
set logscale x
set logscale y
set size square
set xrange [3.112500e-03:6.011604e+00]
set yrange [3.112500e-03:6.011604e+00]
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

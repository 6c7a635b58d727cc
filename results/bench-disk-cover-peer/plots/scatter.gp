set encoding utf8
$data0 << END
0.044238 0.044238
6.009293 6.009293
END
$data1 << END
0.480058 5.035444
0.044238 0.392556
END
$data2 << END
1.357631 6.007551
0.788946 6.00229
0.37431 6.00638
2.340984 6.009293
END
set xlabel 'auto, seconds'
set ylabel 'paper, seconds'
set logscale x
set logscale y
set size square
set xrange [3.686500e-02:7.211152e+00]
set yrange [3.686500e-02:7.211152e+00]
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

set encoding utf8
$data0 << END
0.065979 0.065979
4.028753 4.028753
END
$data1 << END
0.234273 0.776435
0.162247 0.567504
0.130117 0.326681
0.165189 0.319569
1.100119 1.440284
END
$data2 << END
0.065979 4.008861
0.082147 4.018616
0.115726 4.005187
4.009018 4.028753
END
set xlabel 'both, seconds'
set ylabel 'no-wheels, seconds'
set logscale x
set logscale y
set size square
set xrange [5.498250e-02:4.834504e+00]
set yrange [5.498250e-02:4.834504e+00]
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

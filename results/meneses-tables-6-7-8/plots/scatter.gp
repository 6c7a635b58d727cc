set encoding utf8
$data0 << END
5.983803 5.983803
6.013819 6.013819
END
$data1 << END
6.013819 5.983803
6.011928 6.013549
END
set xlabel 'basic, seconds'
set ylabel 'full, seconds'
set logscale x
set logscale y
set size square
set xrange [4.986503e+00:7.216583e+00]
set yrange [4.986503e+00:7.216583e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 2 linecolor rgb '#D55E00' title 'not both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

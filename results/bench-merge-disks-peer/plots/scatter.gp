set encoding utf8
$data0 << END
0.02584 0.02584
6.070434 6.070434
END
$data1 << END
0.065986 6.070434
0.078428 6.036456
0.02584 6.009611
0.026654 6.011721
END
set xlabel 'auto, seconds'
set ylabel 'paper, seconds'
set logscale x
set logscale y
set size square
set xrange [2.153333e-02:7.284521e+00]
set yrange [2.153333e-02:7.284521e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 2 linecolor rgb '#D55E00' title 'not both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

set encoding utf8
$data0 << END
0.056715 0.056715
2.132139 2.132139
END
$data1 << END
0.056715 0.45935
0.057168 0.857648
0.072727 1.118163
0.111849 1.551933
0.119363 2.132139
END
set xlabel 'many, seconds'
set ylabel 'one, seconds'
set logscale x
set logscale y
set size square
set xrange [4.726250e-02:2.558567e+00]
set yrange [4.726250e-02:2.558567e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

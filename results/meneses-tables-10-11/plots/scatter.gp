set encoding utf8
$data0 << END
0.023523 0.023523
1.478886 1.478886
END
$data1 << END
0.023523 0.207714
0.065742 0.765832
0.073732 0.995303
0.106759 1.478886
END
set xlabel 'many, seconds'
set ylabel 'one, seconds'
set logscale x
set logscale y
set size square
set xrange [1.960250e-02:1.774663e+00]
set yrange [1.960250e-02:1.774663e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

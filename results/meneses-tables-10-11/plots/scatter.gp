set encoding utf8
$data0 << END
0.036938 0.036938
1.572772 1.572772
END
$data1 << END
0.036938 0.225533
0.069903 0.825105
0.078578 1.052966
0.10956 1.572772
END
set xlabel 'many, seconds'
set ylabel 'one, seconds'
set logscale x
set logscale y
set size square
set xrange [3.078167e-02:1.887326e+00]
set yrange [3.078167e-02:1.887326e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

set encoding utf8
$data0 << END
0.055351 0.055351
4.018061 4.018061
END
$data1 << END
0.09735 0.667043
0.151983 0.230002
0.122378 0.126661
0.134675 0.132258
0.905745 1.30995
END
$data2 << END
0.055351 4.008643
0.08069 4.005236
0.093396 4.012755
4.010483 4.018061
END
set xlabel 'both, seconds'
set ylabel 'no-wheels, seconds'
set logscale x
set logscale y
set size square
set xrange [4.612583e-02:4.821673e+00]
set yrange [4.612583e-02:4.821673e+00]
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

set encoding utf8
$data0 << END
0.017393 0.017393
4.322242 4.322242
END
$data1 << END
0.204163 0.025777
0.420459 0.017393
0.907053 0.023225
3.346483 0.113564
4.322242 0.047049
END
set xlabel 'price, seconds'
set ylabel 'auto, seconds'
set logscale x
set logscale y
set size square
set xrange [1.449417e-02:5.186690e+00]
set yrange [1.449417e-02:5.186690e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

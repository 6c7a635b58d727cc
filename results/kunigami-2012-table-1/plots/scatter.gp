set encoding utf8
$data0 << END
0.033345 0.033345
1.303616 1.303616
END
$data1 << END
0.041031 0.041229
0.033345 0.035482
0.189903 0.193905
1.303616 1.289344
0.055221 0.053631
0.071203 0.073511
END
set xlabel 'ACB, seconds'
set ylabel 'AB, seconds'
set logscale x
set logscale y
set size square
set xrange [2.778750e-02:1.564339e+00]
set yrange [2.778750e-02:1.564339e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

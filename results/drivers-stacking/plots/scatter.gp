set encoding utf8
$data0 << END
0.215461 0.215461
5.139876 5.139876
END
$data1 << END
1.115015 0.49911
2.869037 4.549565
0.798606 3.774494
1.007048 1.306174
0.2993 0.250462
1.389823 3.045138
0.922226 2.049712
3.266518 3.420421
0.470049 3.866449
1.78574 0.215461
0.461662 0.279337
1.986168 3.991951
END
$data2 << END
4.395296 5.00467
1.299351 5.042025
5.013059 5.067947
5.015053 5.139876
2.798783 5.076677
1.055088 5.014409
5.009975 5.066323
5.014237 5.032405
END
set xlabel 'lazy, seconds'
set ylabel 'iterative, seconds'
set logscale x
set logscale y
set size square
set xrange [1.795508e-01:6.167851e+00]
set yrange [1.795508e-01:6.167851e+00]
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

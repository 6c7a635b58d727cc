set encoding utf8
$data0 << END
0.020166 0.020166
1.770394 1.770394
END
$data1 << END
0.037494 0.053757
0.807428 1.151752
0.059165 0.021898
0.335154 0.349244
0.200483 0.050766
0.386338 0.445362
0.056409 0.020166
0.295345 0.291188
0.031377 0.060058
1.770394 1.102109
0.066342 0.025008
0.820023 0.44256
0.032267 0.028168
0.308586 0.315519
0.126783 0.065142
1.561571 1.060658
0.113236 0.153171
0.450601 1.181537
0.081443 0.067741
0.197271 0.446225
0.142573 0.051507
0.356763 0.450888
0.300817 0.104655
0.156401 0.265183
0.133484 0.330526
0.232951 0.120993
0.129911 0.105121
0.208405 0.305623
0.160051 0.12871
0.191627 0.079821
END
set xlabel 'lazy, seconds'
set ylabel 'iterative, seconds'
set logscale x
set logscale y
set size square
set xrange [1.680500e-02:2.124473e+00]
set yrange [1.680500e-02:2.124473e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

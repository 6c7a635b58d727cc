set encoding utf8
$data0 << END
0.004171 0
0.004171 1
0.004983 2
0.005571 3
0.006329 4
0.006928 5
0.006961 6
0.007079 7
0.008341 8
0.008353 9
0.008598 10
0.008607 11
0.010015 12
0.010163 13
0.011932 14
0.012661 15
0.013504 16
0.013556 17
0.013678 18
0.013891 19
0.014869 20
0.018435 21
0.019948 22
0.028364 23
0.031124 24
0.034464 25
0.044512 26
0.052644 27
0.063138 28
0.071557 29
0.073028 30
0.073344 31
0.096551 32
0.101822 33
0.10633 34
0.14119 35
0.156847 36
0.191625 37
0.195313 38
0.198688 39
0.247685 40
0.302733 41
0.320967 42
0.354239 43
0.363015 44
0.612201 45
0.734837 46
0.8083207 46
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.475833e-03:9.699848e-01]
set yrange [0.0000000000e+00:4.7840000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-convex-partition'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.004367 0
0.004367 1
0.004886 2
0.005335 3
0.005767 4
0.00735 5
0.007399 6
0.007511 7
0.008245 8
0.008332 9
0.008711 10
0.009143 11
0.010114 12
0.010658 13
0.011237 14
0.01124 15
0.014021 16
0.01417 17
0.014454 18
0.014584 19
0.017764 20
0.018862 21
0.02135 22
0.024811 23
0.0302 24
0.035489 25
0.048667 26
0.050899 27
0.053691 28
0.077506 29
0.082482 30
0.095846 31
0.096437 32
0.098806 33
0.099484 34
0.128651 35
0.173635 36
0.201599 37
0.205367 38
0.231106 39
0.26708 40
0.290277 41
0.337307 42
0.338899 43
0.35434 44
0.489126 45
0.575201 46
0.6327211 46
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.639167e-03:7.592653e-01]
set yrange [0.0000000000e+00:4.7840000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-convex-partition'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

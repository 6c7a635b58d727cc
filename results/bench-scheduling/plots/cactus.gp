set encoding utf8
$data0 << END
0.002019 0
0.002019 1
0.004038 2
0.004151 3
0.004167 4
0.005541 5
0.00593 6
0.006752 7
0.007886 8
0.008412 9
0.008866 10
0.010582 11
0.011791 12
0.012016 13
0.012474 14
0.017959 15
0.020693 16
0.021555 17
0.023049 18
0.023671 19
0.02694 20
0.026985 21
0.044207 22
0.05586 23
0.059018 24
0.069843 25
0.091279 26
0.102628 27
0.123672 28
0.189092 29
0.264343 30
0.349646 31
0.35243 32
0.386866 33
0.4646 34
0.465049 35
0.525296 36
0.527048 37
0.54338 38
0.778288 39
0.946157 40
1.156843 41
1.489132 42
1.563032 43
2.436052 44
3.405647 45
4.056533 46
4.13163 47
5.625401 48
10.492706 49
17.304081 50
22.008693 50
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.682500e-03:2.641043e+01]
set yrange [0.0000000000e+00:5.2000000000e+01]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.745
set key at screen 0.745, graph 1 left top Left reverse samplen 3
set terminal svg size 846,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-scheduling'
set terminal pdfcairo size 16.0cm,9cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

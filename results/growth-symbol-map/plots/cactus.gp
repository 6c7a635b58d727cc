set encoding utf8
$data0 << END
0.03285 0
0.03285 1
0.830843 2
1.415389 3
3.557761 4
5.271815 5
31.00669 6
66.020442 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.737500e-02:7.922453e+01]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'growth-symbol-map'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

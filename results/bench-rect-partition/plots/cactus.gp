set encoding utf8
$data0 << END
0.043293 0
0.043293 1
0.125288 2
0.140163 3
0.142453 4
0.157269 5
0.162327 6
0.167792 7
0.183672 8
0.205314 9
0.212758 10
0.397707 11
0.544376 12
0.658215 13
0.692706 14
0.722357 15
0.909292 16
0.976369 17
0.991807 18
1.006216 19
1.194964 20
1.3144604 20
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.607750e-02:1.577352e+00]
set yrange [0.0000000000e+00:2.0800000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-rect-partition'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

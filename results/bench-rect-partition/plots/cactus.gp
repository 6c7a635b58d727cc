set encoding utf8
$data0 << END
0.032214 0
0.032214 1
0.104516 2
0.113651 3
0.113687 4
0.123279 5
0.123539 6
0.136225 7
0.136227 8
0.138444 9
0.151512 10
0.359153 11
0.380805 12
0.455303 13
0.46288 14
0.500707 15
0.675804 16
0.681519 17
0.695638 18
0.808708 19
0.827427 20
0.9101697 20
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.684500e-02:1.092204e+00]
set yrange [0.0000000000e+00:2.0800000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-rect-partition'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

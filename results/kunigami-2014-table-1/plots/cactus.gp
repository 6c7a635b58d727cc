set encoding utf8
$data0 << END
0.038741 0
0.038741 1
0.059785 2
0.0657635 2
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.228417e-02:7.891620e-02]
set yrange [0.0000000000e+00:2.0800000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'kunigami-2014-table-1'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

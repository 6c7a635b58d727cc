set encoding utf8
$data0 << END
0.027009 0
0.027009 1
0.029006 2
0.203293 3
0.225138 4
0.229635 5
0.230751 6
0.435417 7
0.450827 8
1.042668 9
1.072169 10
1.1793859 10
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.250750e-02:1.415263e+00]
set yrange [0.0000000000e+00:1.0400000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-merge-disks'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

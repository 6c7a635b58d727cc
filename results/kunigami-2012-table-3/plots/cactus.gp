set encoding utf8
$data0 << END
0.031474 0
0.031474 1
0.033511 2
0.034505 3
0.051457 4
0.052961 5
0.055529 6
0.079324 7
0.085084 8
0.087833 9
0.09635 10
1.252269 11
1.257709 12
1.3834799 12
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.622833e-02:1.660176e+00]
set yrange [0.0000000000e+00:1.2480000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'kunigami-2012-table-3'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.024495 0
0.024495 1
0.02653 2
0.191786 3
0.204827 4
0.265446 5
0.30088 6
0.380082 7
0.556834 8
0.908696 9
1.444163 10
1.5885793 10
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.041250e-02:1.906295e+00]
set yrange [0.0000000000e+00:1.0400000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-merge-disks'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

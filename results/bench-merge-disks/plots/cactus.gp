set encoding utf8
$data0 << END
0.02559 0
0.02559 1
0.028612 2
0.207607 3
0.208035 4
0.278367 5
0.317748 6
0.397187 7
0.615915 8
2.196469 9
2.492785 10
2.7420635 10
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.132500e-02:3.290476e+00]
set yrange [0.0000000000e+00:1.0400000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'bench-merge-disks'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

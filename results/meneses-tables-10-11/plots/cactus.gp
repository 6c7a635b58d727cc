set encoding utf8
$data0 << END
0.036938 0
0.036938 1
0.069903 2
0.078578 3
0.10956 4
1.7300492 4
END
$data1 << END
0.036938 0
0.225533 1
0.825105 2
1.052966 3
1.572772 4
1.7300492 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.078167e-02:2.076059e+00]
set yrange [0.0000000000e+00:4.1600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'many', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'one'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

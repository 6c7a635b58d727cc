set encoding utf8
$data0 << END
0.017808 0
0.017808 1
0.018282 2
0.021253 3
3.7209733 3
END
$data1 << END
0.017808 0
0.705511 1
2.834898 2
3.382703 3
3.7209733 3
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.484000e-02:4.465168e+00]
set yrange [0.0000000000e+00:3.1200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'paper'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

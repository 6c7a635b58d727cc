set encoding utf8
$data0 << END
0.044238 0
0.044238 1
0.37431 2
0.480058 3
0.788946 4
1.357631 5
2.340984 6
6.6102223 6
END
$data1 << END
0.044238 0
0.392556 1
5.035444 2
6.6102223 2
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.686500e-02:7.932267e+00]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'paper'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

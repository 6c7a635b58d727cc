set encoding utf8
$data0 << END
0.024725 0
0.024725 1
0.030993 2
0.038071 3
0.038841 4
0.041412 5
0.04536 6
0.060082 7
0.064456 8
0.069403 9
0.14108 10
0.155188 10
END
$data1 << END
0.024725 0
0.025687 1
0.038494 2
0.041638 3
0.043884 4
0.044686 5
0.050657 6
0.058164 7
0.060563 8
0.088654 9
0.119755 10
0.155188 10
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.060417e-02:1.862256e-01]
set yrange [0.0000000000e+00:1.0400000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'nearest', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'relaxed'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

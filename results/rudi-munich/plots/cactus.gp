set encoding utf8
$data0 << END
0.028963 0
0.035579 1
0.041121 2
0.0452331 2
END
$data1 << END
0.028963 0
0.032805 1
0.035147 2
0.0452331 2
END
$data2 << END
0.028963 0
0.028963 1
0.028967 2
0.0452331 2
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [2.413583e-02:5.427972e-02]
set yrange [0.0000000000e+00:2.0800000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'assignment', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'benders', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

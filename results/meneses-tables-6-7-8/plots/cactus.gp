set encoding utf8
$data0 << END
0.009852 0
6.6141031 0
END
$data1 << END
0.009852 0
5.69026 1
6.6141031 1
END
$data2 << END
0.009852 0
3.143257 1
6.6141031 1
END
$data3 << END
0.009852 0
6.6141031 0
END
$data4 << END
0.009852 0
0.009852 1
0.016508 2
6.6141031 2
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [8.210000e-03:7.936924e+00]
set yrange [0.0000000000e+00:2.0800000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'basic', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'full', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'cuts', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'guillotine', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

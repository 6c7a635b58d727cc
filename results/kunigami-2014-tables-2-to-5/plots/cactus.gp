set encoding utf8
$data0 << END
0.003735 0
0.003735 1
0.005294 2
0.005869 3
0.006243 4
0.006303 5
0.006349 6
0.007305 7
0.007315 8
0.031326 9
5.8737239 9
END
$data1 << END
0.003735 0
0.003817 1
0.007726 2
0.007779 3
0.008884 4
0.01027 5
0.012185 6
0.016062 7
0.157709 8
5.8737239 8
END
$data2 << END
0.003735 0
0.004494 1
0.01269 2
2.525218 3
2.81335 4
5.8737239 4
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [3.112500e-03:7.048469e+00]
set yrange [0.0000000000e+00:9.3600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'M2', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'M1', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'M1-plain'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

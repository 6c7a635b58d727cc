set encoding utf8
$data0 << END
0.051115 0
0.055351 1
0.08069 2
0.093396 3
0.09735 4
0.122378 5
0.134675 6
0.151983 7
0.905745 8
4.4231803 8
END
$data1 << END
0.051115 0
0.126661 1
0.132258 2
0.230002 3
0.667043 4
1.30995 5
4.4231803 5
END
$data2 << END
0.051115 0
0.057034 1
0.077342 2
0.099328 3
0.116245 4
0.125248 5
0.127959 6
0.162769 7
1.000305 8
4.4231803 8
END
$data3 << END
0.051115 0
0.124286 1
0.127727 2
0.272965 3
0.689853 4
4.4231803 4
END
$data4 << END
0.051115 0
0.051115 1
0.054843 2
0.068586 3
0.075918 4
0.087436 5
0.139577 6
0.212388 7
1.162882 8
1.41513 9
4.4231803 9
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [4.259583e-02:5.307816e+00]
set yrange [0.0000000000e+00:9.3600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'both', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'no-wheels', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'no-blocks', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'neither', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title 'lazy'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

set encoding utf8
$data0 << END
0.05683 0
0.065979 1
0.082147 2
0.115726 3
0.130117 4
0.162247 5
0.165189 6
0.234273 7
1.100119 8
4.4365299 8
END
$data1 << END
0.05683 0
0.319569 1
0.326681 2
0.567504 3
0.776435 4
1.440284 5
4.4365299 5
END
$data2 << END
0.05683 0
0.129692 1
0.135058 2
0.150138 3
0.163753 4
0.185688 5
0.191279 6
0.377439 7
1.074414 8
4.4365299 8
END
$data3 << END
0.05683 0
0.291554 1
0.349028 2
0.374516 3
1.62081 4
4.4365299 4
END
$data4 << END
0.05683 0
0.05683 1
0.078949 2
0.113219 3
0.168001 4
0.213757 5
0.400115 6
0.71711 7
1.496624 8
3.065836 9
4.4365299 9
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [4.735833e-02:5.323836e+00]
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

set encoding utf8
$data0 << END
0.010348 0
0.107487 1
0.11726 2
0.126428 3
1.653761 4
3.312022 5
6.215488 6
10.339626 6
END
$data1 << END
0.010348 0
0.0648 1
0.133266 2
0.137644 3
1.571964 4
3.522402 5
5.870626 6
10.339626 6
END
$data2 << END
0.010348 0
0.066275 1
0.120654 2
0.131569 3
1.580969 4
3.419848 5
5.746061 6
10.339626 6
END
$data3 << END
0.010348 0
0.069089 1
0.123783 2
0.147573 3
1.58243 4
3.843309 5
9.39966 6
10.339626 6
END
$data4 << END
0.010348 0
0.176096 1
0.194551 2
0.206992 3
2.294266 4
4.916877 5
7.976547 6
10.339626 6
END
$data5 << END
0.010348 0
0.184928 1
0.186144 2
0.208926 3
2.463924 4
5.925397 5
7.677012 6
10.339626 6
END
$data6 << END
0.010348 0
0.197746 1
0.199153 2
0.206284 3
2.497534 4
6.368789 5
7.784628 6
10.339626 6
END
$data7 << END
0.010348 0
0.010348 1
0.013029 2
0.022334 3
0.025994 4
0.027428 5
0.029156 6
10.339626 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [8.623333e-03:1.240755e+01]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1-full', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2-full-edges', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title '3-full-heuristic', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title '4-full-degrees', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title '5-priced', \
     $data5 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title '6-priced-wentges', \
     $data6 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title '7-priced-barrier', \
     $data7 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 3 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

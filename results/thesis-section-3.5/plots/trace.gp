set encoding utf8
$data0 << END
0.110395 33
6.201414 31
6.214413 31
6.215488 31
END
$data1 << END
6.214413 31
6.215488 31
END
$data2 << END
0.102543 33
5.805965 33
5.866186 31
5.870626 31
END
$data3 << END
5.805965 31
5.866186 31
5.870626 31
END
$data4 << END
0.104996 33
5.678409 33
5.730976 31
5.746061 31
END
$data5 << END
5.678409 31
5.730976 31
5.746061 31
END
$data6 << END
0.102045 33
5.862108 33
6.063146 32
9.337266 31
9.39966 31
END
$data7 << END
5.862108 31
6.063146 31
9.337266 31
9.39966 31
END
$data8 << END
0.100484 33
5.38874 33
5.568476 33
5.710318 33
5.863842 33
6.105181 33
6.182325 33
6.314176 33
6.372202 33
6.413467 33
6.443624 33
6.472705 33
6.49604 33
6.576767 33
7.913224 32
7.956633 31
7.976547 31
END
$data9 << END
6.314176 16
6.372202 20
6.413467 24
6.443624 27
6.472705 29
6.49604 30
6.576767 31
7.913224 31
7.956633 31
7.976547 31
END
$data10 << END
0.100678 33
5.652466 33
5.833699 33
5.985942 33
6.231905 33
6.345543 33
6.473241 33
6.620515 33
6.737123 33
6.812058 33
6.849273 33
6.885566 33
6.912896 33
6.927682 33
6.938787 33
6.94915 33
6.960262 33
7.237717 31
7.677012 31
END
$data11 << END
6.620515 15
6.737123 17
6.812058 21
6.849273 23
6.885566 25
6.912896 27
6.927682 28
6.938787 29
6.94915 30
6.960262 31
7.237717 31
7.677012 31
END
$data12 << END
0.098214 33
5.498553 33
5.632682 33
5.752521 33
6.024692 33
6.172867 33
6.417451 33
6.554042 33
6.669277 33
7.688961 31
7.784628 31
END
$data13 << END
6.024692 19
6.172867 25
6.417451 29
6.554042 30
6.669277 31
7.688961 31
7.784628 31
END
$data14 << END
0.004944 38
0.004992 38
0.005516 32
0.006105 31
0.028722 31
0.029156 31
END
$data15 << END
0.004992 25
0.005516 25
0.006105 25
0.028722 31
0.029156 31
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-3.7084464000e-01:9.7754486400e+00]
set yrange [1.4080000000e+01:3.8920000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title '1-full, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title '1-full, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title '2-full-edges, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title '2-full-edges, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title '3-full-heuristic, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title '3-full-heuristic, bound', \
     $data6 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title '4-full-degrees, incumbent', \
     $data7 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 2 title '4-full-degrees, bound', \
     $data8 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 1 title '5-priced, incumbent', \
     $data9 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 2 title '5-priced, bound', \
     $data10 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title '6-priced-wentges, incumbent', \
     $data11 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 2 title '6-priced-wentges, bound', \
     $data12 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 1 title '7-priced-barrier, incumbent', \
     $data13 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title '7-priced-barrier, bound', \
     $data14 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto, incumbent', \
     $data15 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'auto, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

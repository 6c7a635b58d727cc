set encoding utf8
$data0 << END
0.113107 33
6.151317 31
6.164531 31
6.165568 31
END
$data1 << END
6.164531 31
6.165568 31
END
$data2 << END
0.111879 33
5.820809 33
5.885686 31
5.890174 31
END
$data3 << END
5.820809 31
5.885686 31
5.890174 31
END
$data4 << END
0.095568 33
5.493192 33
5.540203 31
5.554577 31
END
$data5 << END
5.493192 31
5.540203 31
5.554577 31
END
$data6 << END
0.12878 33
7.36212 33
7.599991 32
10.038246 32
END
$data7 << END
7.36212 31
7.599991 31
10.038246 31
END
$data8 << END
0.10157 33
5.322095 33
5.497966 33
5.63435 33
5.78074 33
6.014325 33
6.088092 33
6.213177 33
6.27045 33
6.314008 33
6.345702 33
6.376218 33
6.400988 33
6.480453 33
7.827097 32
7.870112 31
7.890677 31
END
$data9 << END
6.213177 16
6.27045 20
6.314008 24
6.345702 27
6.376218 29
6.400988 30
6.480453 31
7.827097 31
7.870112 31
7.890677 31
END
$data10 << END
0.106399 33
5.443716 33
5.62437 33
5.771666 33
6.022729 33
6.137911 33
6.266979 33
6.411276 33
6.522225 33
6.609221 33
6.648113 33
6.684962 33
6.711979 33
6.726579 33
6.737586 33
6.74768 33
6.758678 33
7.074734 31
7.594567 31
END
$data11 << END
6.411276 15
6.522225 17
6.609221 21
6.648113 23
6.684962 25
6.711979 27
6.726579 28
6.737586 29
6.74768 30
6.758678 31
7.074734 31
7.594567 31
END
$data12 << END
0.096907 33
6.187923 33
6.354835 33
6.519988 33
6.880093 33
7.088673 33
7.409469 33
7.601066 33
7.746803 33
9.07392 31
9.200346 31
END
$data13 << END
6.880093 19
7.088673 25
7.409469 29
7.601066 30
7.746803 31
9.07392 31
9.200346 31
END
$data14 << END
0.004282 38
0.004329 38
0.00481 32
0.005408 31
0.027716 31
0.028092 31
END
$data15 << END
0.004329 25
0.00481 25
0.005408 25
0.027716 31
0.028092 31
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-3.9707656000e-01:1.0439604560e+01]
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

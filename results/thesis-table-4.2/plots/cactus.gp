set encoding utf8
$data0 << END
0.01999 0
0.38846 1
0.513807 2
0.750935 3
1.201014 4
1.752619 5
3.669444 6
3.983009 7
4.868698 8
9.0413543 8
END
$data1 << END
0.01999 0
0.237038 1
0.261003 2
0.330111 3
0.684636 4
1.086753 5
1.606053 6
1.816227 7
2.207618 8
2.940168 9
5.32008 10
5.363251 11
9.0413543 11
END
$data2 << END
0.01999 0
0.01999 1
0.021304 2
0.033571 3
0.03497 4
0.041121 5
0.041269 6
0.041932 7
0.060115 8
0.062283 9
0.068976 10
0.080958 11
0.211636 12
9.0413543 12
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.665833e-02:1.084963e+01]
set yrange [0.0000000000e+00:1.2480000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'natural', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'partition', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

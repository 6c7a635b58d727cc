set encoding utf8
$data0 << END
0.013226 0
0.023443 1
2.141625 2
2.150099 3
4.496251 4
6.832186 5
9.2883945 5
END
$data1 << END
0.013226 0
0.021215 1
0.433524 2
0.790921 3
1.488881 4
4.210932 5
4.924583 6
5.712933 7
5.766899 8
9.2883945 8
END
$data2 << END
0.013226 0
0.013226 1
0.092141 2
0.161918 3
0.175812 4
0.210458 5
0.255631 6
0.310669 7
0.360122 8
0.38304 9
1.375763 10
2.264099 11
2.659317 12
5.352721 13
9.2883945 13
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.102167e-02:1.114607e+01]
set yrange [0.0000000000e+00:1.3520000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

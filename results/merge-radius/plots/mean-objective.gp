set encoding utf8
$data0 << END
100 1000
200 1000
300 996
400 936
500 931
600 922
700 909
800 903
900 3
1000 1
END
$data1 << END
100 1000
200 1000
300 996
400 936
500 931
600 922
700 909
800 903
900 3
1000 1
END
set xlabel 'radius'
set ylabel 'mean objective'
set xrange [6.4000000000e+01:1.0360000000e+03]
set yrange [-3.8960000000e+01:1.0399600000e+03]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'mean-objective.svg'
plot $data0 with linespoints linewidth 2 linecolor rgb '#0072B2' dashtype 1 pointtype 4 title 'nearest', \
     $data1 with linespoints linewidth 2 linecolor rgb '#E69F00' dashtype 2 pointtype 6 title 'relaxed'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'mean-objective.pdf'
replot

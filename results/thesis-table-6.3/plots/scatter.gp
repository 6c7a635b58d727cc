set encoding utf8
$data0 << END
0.021215 0.021215
8.443995 8.443995
END
$data1 << END
2.141625 0.790921
4.496251 0.433524
0.023443 0.021215
2.150099 1.488881
6.832186 5.766899
END
$data2 << END
8.042327 8.006395
8.018642 8.008371
8.408301 4.924583
8.018787 8.008648
8.397021 8.414055
8.018443 8.025167
8.014358 8.034858
8.185653 4.210932
8.443995 5.712933
8.241293 8.241707
8.380945 8.358399
8.402498 8.411747
END
set xlabel 'lazy, seconds'
set ylabel 'iterative, seconds'
set logscale x
set logscale y
set size square
set xrange [1.767917e-02:1.013279e+01]
set yrange [1.767917e-02:1.013279e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved', \
     $data2 with points pointtype 2 linecolor rgb '#D55E00' title 'not both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

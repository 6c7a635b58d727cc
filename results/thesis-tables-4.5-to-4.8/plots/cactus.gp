set encoding utf8
$data0 << END
0.050686 0
8.8128821 0
END
$data1 << END
0.050686 0
8.8128821 0
END
$data2 << END
0.050686 0
0.71627 1
8.8128821 1
END
$data3 << END
0.050686 0
0.715971 1
8.8128821 1
END
$data4 << END
0.050686 0
0.622992 1
0.731911 2
0.733903 3
8.8128821 3
END
$data5 << END
0.050686 0
0.7412 1
0.74141 2
0.794828 3
8.8128821 3
END
$data6 << END
0.050686 0
0.050686 1
0.052252 2
0.054216 3
0.083155 4
0.108562 5
0.141436 6
0.187945 7
0.223782 8
8.8128821 8
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [4.223833e-02:1.057546e+01]
set yrange [0.0000000000e+00:8.3200000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'delaunay', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'delaunay-flips', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'quad', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'greedytri', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title 'greedytri-flips', \
     $data5 with steps linewidth 2 linecolor rgb '#D55E00' dashtype 1 title 'edges', \
     $data6 with steps linewidth 2 linecolor rgb '#F0E442' dashtype 2 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

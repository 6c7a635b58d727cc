set encoding utf8
$data0 << END
0.012939 0
0.013025 1
0.013662 2
0.014021 3
0.016809 4
0.019128 5
0.020084 6
2.1813715 6
END
$data1 << END
0.012939 0
0.013652 1
0.014182 2
0.015951 3
0.018415 4
0.096862 5
1.776961 6
2.1813715 6
END
$data2 << END
0.012939 0
0.012939 1
0.017896 2
0.018615 3
0.019138 4
0.020903 5
0.022994 6
2.1813715 6
END
$data3 << END
0.012939 0
0.016513 1
0.021642 2
0.089343 3
0.095041 4
1.543884 5
1.983065 6
2.1813715 6
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [1.078250e-02:2.617646e+00]
set yrange [0.0000000000e+00:6.2400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'both', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'no-wheels', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'no-blocks', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'neither'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

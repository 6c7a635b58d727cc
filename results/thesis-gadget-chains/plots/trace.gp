set encoding utf8
$data0 << END
0.0159 42
0.016162 42
0.016809 42
END
$data1 << END
0.014025 36
0.0159 36
0.016162 42
0.016809 42
END
$data2 << END
1.765389 42
1.776546 42
1.776961 42
END
$data3 << END
0.012562 36
0.014763 37
0.029815 38
0.169871 39
0.756307 40
1.573109 41
1.765389 41
1.776546 42
1.776961 42
END
$data4 << END
0.01919 42
0.019433 42
0.022994 42
END
$data5 << END
0.017499 36
0.01919 36
0.019433 42
0.022994 42
END
$data6 << END
1.970745 42
1.982681 42
1.983065 42
END
$data7 << END
0.018784 36
0.021153 37
0.035421 38
0.181775 39
0.830008 40
1.758393 41
1.970745 41
1.982681 42
1.983065 42
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [-6.6258120000e-02:2.0618851200e+00]
set yrange [3.5760000000e+01:4.2240000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'both, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'both, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'no-wheels, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'no-wheels, bound', \
     $data4 with steps linewidth 2 linecolor rgb '#009E73' dashtype 1 title 'no-blocks, incumbent', \
     $data5 with steps linewidth 2 linecolor rgb '#009E73' dashtype 2 title 'no-blocks, bound', \
     $data6 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 1 title 'neither, incumbent', \
     $data7 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 2 title 'neither, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

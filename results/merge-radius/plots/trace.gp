set encoding utf8
$data0 << END
0.092871 1
0.102243 1
0.109335 1
0.123094 1
0.149386 1
0.184327 1
0.219912 1
0.221415 1
END
$data1 << END
0.219912 1
0.221415 1
END
$data2 << END
0.099114 1
0.106765 1
0.109952 1
0.117873 1
0.132609 1
0.15086 1
0.166911 1
0.168117 1
END
$data3 << END
0.166911 1
0.168117 1
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [8.7729240000e-02:2.2655676000e-01]
set yrange [9.6000000000e-01:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'nearest, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'nearest, bound', \
     $data2 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 1 title 'relaxed, incumbent', \
     $data3 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'relaxed, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

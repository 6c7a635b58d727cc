set encoding utf8
$data0 << END
0.0395 325002207.8
0.047688 325002207.8
0.051852 333565521.2
0.065211 333658760.2
0.065239 333658760.2
0.065932 333658760.2
END
$data1 << END
0.047688 345881292.8
0.051852 345881292.8
0.065211 345881292.8
0.065239 333658760.2
0.065932 333658760.2
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [3.8442720000e-02:6.6989280000e-02]
set yrange [3.2416704439e+08:3.4671645622e+08]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'trace.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'kunigami-2014-table-1, incumbent', \
     $data1 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 2 title 'kunigami-2014-table-1, bound'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'trace.pdf'
replot

set encoding utf8
$data0 << END
0.032484 325002207.8
0.040869 325002207.8
0.045641 333565521.2
0.058721 333658760.2
0.058747 333658760.2
0.059785 333658760.2
END
$data1 << END
0.040869 345881292.8
0.045641 345881292.8
0.058721 345881292.8
0.058747 333658760.2
0.059785 333658760.2
END
set xlabel 'seconds'
set ylabel 'objective'
set xrange [3.1391960000e-02:6.0877040000e-02]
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

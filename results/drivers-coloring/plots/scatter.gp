set encoding utf8
$data0 << END
0.097447 0.097447
1.607951 1.607951
END
$data1 << END
0.268327 0.646856
0.301676 0.312897
0.311413 0.397659
0.212027 0.263578
0.808351 1.296064
0.330759 0.23321
0.137976 0.160081
0.789891 0.433476
0.524824 0.580619
0.172972 0.242687
0.209243 0.220565
1.607951 0.615703
0.121893 0.097447
0.196423 0.589367
0.145803 0.451034
0.251657 1.137938
0.147463 0.148328
0.259825 0.774074
1.075234 0.596316
0.216222 0.261989
END
set xlabel 'lazy, seconds'
set ylabel 'iterative, seconds'
set logscale x
set logscale y
set size square
set xrange [8.120583e-02:1.929541e+00]
set yrange [8.120583e-02:1.929541e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'scatter.svg'
plot $data0 with lines linecolor rgb '#777777' title '', \
     $data1 with points pointtype 7 pointsize 0.6 linecolor rgb '#0072B2' title 'both solved'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'scatter.pdf'
replot

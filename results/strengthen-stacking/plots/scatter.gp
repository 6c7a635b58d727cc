set encoding utf8
$data0 << END
0.293295 0.293295
1.575159 1.575159
END
$data1 << END
0.568946 0.512393
0.293295 0.305944
0.469236 0.673989
0.92275 1.327671
0.395327 0.400552
0.408478 0.382053
END
$data2 << END
1.507911 1.510213
1.512047 1.511655
1.506489 1.510765
1.533706 1.53336
1.506928 1.505676
1.52173 1.507871
1.532099 1.521725
1.525559 1.575159
1.504081 1.162684
1.50798 1.515692
1.502251 1.503973
1.51625 1.510538
1.524128 1.51518
1.531925 1.523114
END
set xlabel 'none, seconds'
set ylabel 'greedy, seconds'
set logscale x
set logscale y
set size square
set xrange [2.444125e-01:1.890191e+00]
set yrange [2.444125e-01:1.890191e+00]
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

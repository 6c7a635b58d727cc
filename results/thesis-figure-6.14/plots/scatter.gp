set encoding utf8
$data0 << END
0.057673 0.057673
4.023147 4.023147
END
$data1 << END
0.10945 0.705164
0.164704 0.226775
0.1365 0.130692
0.146745 0.13473
0.940579 1.444057
END
$data2 << END
0.057673 4.009686
0.086121 4.020793
0.101672 4.016854
4.009041 4.023147
END
set xlabel 'both, seconds'
set ylabel 'no-wheels, seconds'
set logscale x
set logscale y
set size square
set xrange [4.806083e-02:4.827776e+00]
set yrange [4.806083e-02:4.827776e+00]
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

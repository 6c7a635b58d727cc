set encoding utf8
$data0 << END
1 0
1 0.09090909091
1 0.1818181818
1 0.2727272727
1 0.3636363636
1 0.4545454545
1 0.5454545455
1 0.6363636364
1 0.7272727273
1 0.8181818182
1.1061377 0.9090909091
3.0789412 1
17.665356 1
END
$data1 << END
1 0
1 0.09090909091
1.0701804 0.1818181818
1.1305759 0.2727272727
1.131291 0.3636363636
1.1850268 0.4545454545
1.1944174 0.5454545455
1.3762906 0.6363636364
1.397168 0.7272727273
1.5020079 0.8181818182
1.7821323 0.9090909091
9.2089829 1
17.665356 1
END
$data2 << END
1 0
1 0.09090909091
1.0026317 0.1818181818
1.1048946 0.2727272727
1.1581948 0.3636363636
1.1970665 0.4545454545
1.3194778 0.5454545455
1.3400551 0.6363636364
1.4136565 0.7272727273
1.5413034 0.8181818182
1.6595153 0.9090909091
6.6608463 1
17.665356 1
END
$data3 << END
1 0
5.4059294 0.09090909091
10.175029 0.1818181818
11.624283 0.2727272727
16.059414 0.3636363636
17.665356 0.3636363636
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:2.119843e+01]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set rmargin at screen 0.801
set key at screen 0.801, graph 1 left top Left reverse samplen 3
set terminal svg size 786,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'auto', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'lazy', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'iterative', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'peer'
set terminal pdfcairo size 14.8cm,9cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

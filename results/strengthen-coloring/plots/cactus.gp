set encoding utf8
$data0 << END
0.070874 0
0.122957 1
0.136563 2
0.159427 3
0.229813 4
0.53401 5
0.561925 6
0.695241 7
0.755708 8
0.956928 9
0.976152 10
1.420624 11
1.6805745 11
END
$data1 << END
0.070874 0
0.073195 1
0.094806 2
0.104282 3
0.131107 4
0.132039 5
0.137017 6
0.156802 7
0.341799 8
0.516768 9
0.576743 10
0.67993 11
1.6805745 11
END
$data2 << END
0.070874 0
0.080632 1
0.087195 2
0.098843 3
0.115903 4
0.118488 5
0.125922 6
0.13307 7
0.140817 8
0.153835 9
0.165027 10
0.171587 11
0.22424 12
0.276362 13
0.315772 14
0.475118 15
0.672443 16
1.6805745 16
END
$data3 << END
0.070874 0
0.070874 1
0.091898 2
0.095941 3
0.105571 4
0.109331 5
0.12903 6
0.13842 7
0.139682 8
0.140931 9
0.188725 10
0.205011 11
0.208923 12
0.259397 13
0.312108 14
0.506441 15
0.656345 16
1.6805745 16
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [5.906167e-02:2.016689e+00]
set yrange [0.0000000000e+00:1.6640000000e+01]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'none', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'greedy', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'deletion', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'bisection'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

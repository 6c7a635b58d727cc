set encoding utf8
$data0 << END
1 0
1 0.1111111111
1 0.2222222222
1.003277 0.3333333333
1.0087693 0.4444444444
1.0239247 0.5555555556
1.0405072 0.6666666667
1.7346103 0.7777777778
2.036354 0.8888888889
12.693816 0.8888888889
END
$data1 << END
1 0
1.3405298 0.1111111111
1.9515307 0.2222222222
2.5188986 0.3333333333
3.4977781 0.4444444444
5.7489005 0.5555555556
12.693816 0.5555555556
END
$data2 << END
1 0
1 0.1111111111
1 0.2222222222
1 0.3333333333
1 0.4444444444
1.1444772 0.5555555556
2.2755422 0.6666666667
2.4228173 0.7777777778
6.641545 0.8888888889
12.693816 0.8888888889
END
$data3 << END
1 0
1.5085526 0.1111111111
1.7969762 0.2222222222
2.2870787 0.3333333333
2.6912069 0.4444444444
12.693816 0.4444444444
END
$data4 << END
1 0
1 0.1111111111
1 0.2222222222
1 0.3333333333
1.5827052 0.4444444444
2.4434056 0.5555555556
2.5462799 0.6666666667
2.853496 0.7777777778
4.419866 0.8888888889
11.539833 1
12.693816 1
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:1.523258e+01]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'both', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'no-wheels', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'no-blocks', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'neither', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title 'lazy'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

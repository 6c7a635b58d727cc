set encoding utf8
$data0 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1 0.25
1 0.3
1 0.35
1 0.4
1 0.45
1 0.5
1 0.55
1 0.6
1.1114666 0.65
1.2286748 0.7
1.3745581 0.75
1.375428 0.8
1.7934249 0.85
4.664747 0.85
END
$data1 << END
1 0
1 0.05
1.2188692 0.1
1.2284277 0.15
1.3762322 0.2
1.3943476 0.25
1.4132838 0.3
1.4927209 0.35
1.527974 0.4
1.7272334 0.45
1.9720921 0.5
2.0695884 0.55
2.1063879 0.6
2.1176343 0.65
2.4382483 0.7
2.4740904 0.75
2.715237 0.8
4.2406791 0.85
4.664747 0.85
END
$data2 << END
1 0
1 0.05
1 0.1
1 0.15
1 0.2
1.0628338 0.25
1.1175909 0.3
1.1298927 0.35
1.1654675 0.4
1.2963657 0.45
1.4152489 0.5
1.4437466 0.55
1.4841793 0.6
1.5266183 0.65
1.5529737 0.7
1.7030894 0.75
1.7493131 0.8
1.7604075 0.85
4.664747 0.85
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:5.597696e+00]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'equal'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

set encoding utf8
$data0 << END
1 0
1.9563761 0.05882352941
7.508515 0.1176470588
8.1619067 0.1764705882
15.862826 0.2352941176
44.868705 0.2941176471
49.355576 0.2941176471
END
$data1 << END
1 0
2.0704165 0.05882352941
3.5429329 0.1176470588
5.3255465 0.1764705882
5.3307211 0.2352941176
9.9773307 0.2941176471
18.666927 0.3529411765
21.252727 0.4117647059
27.834234 0.4705882353
49.355576 0.4705882353
END
$data2 << END
1 0
1 0.05882352941
1 0.1176470588
1 0.1764705882
1 0.2352941176
1 0.2941176471
1 0.3529411765
1 0.4117647059
1 0.4705882353
1 0.5294117647
1 0.5882352941
1 0.6470588235
1 0.7058823529
1 0.7647058824
49.355576 0.7647058824
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:5.922669e+01]
set yrange [0.0000000000e+00:1.0400000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'profile.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'lazy', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'iterative', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'auto'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'profile.pdf'
replot

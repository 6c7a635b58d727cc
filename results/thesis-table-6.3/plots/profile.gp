set encoding utf8
$data0 << END
1 0
1.7724936 0.05882352941
5.9704739 0.1176470588
10.176021 0.1764705882
17.836743 0.2352941176
48.797506 0.2941176471
53.677257 0.2941176471
END
$data1 << END
1 0
1.6040375 0.05882352941
3.7580943 0.1176470588
4.1343795 0.1764705882
4.7050065 0.2352941176
15.055605 0.2941176471
16.472697 0.3529411765
28.010506 0.4117647059
35.282878 0.4705882353
53.677257 0.4705882353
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
53.677257 0.7647058824
END
set xlabel 'time over the fastest’s time'
set ylabel 'share of instances'
set logscale x
set logscale x 2
set xrange [8.333333e-01:6.441271e+01]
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

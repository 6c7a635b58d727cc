set encoding utf8
$data0 << END
0.053469 0
0.057673 1
0.086121 2
0.101672 3
0.10945 4
0.1365 5
0.146745 6
0.164704 7
0.940579 8
4.4254617 8
END
$data1 << END
0.053469 0
0.130692 1
0.13473 2
0.226775 3
0.705164 4
1.444057 5
4.4254617 5
END
$data2 << END
0.053469 0
0.058229 1
0.083558 2
0.10076 3
0.119702 4
0.130553 5
0.142581 6
0.16482 7
1.104663 8
4.4254617 8
END
$data3 << END
0.053469 0
0.134457 1
0.13485 2
0.296858 3
0.712181 4
4.4254617 4
END
$data4 << END
0.053469 0
0.053469 1
0.060028 2
0.063335 3
0.086105 4
0.097214 5
0.152548 6
0.232611 7
1.229181 8
1.496646 9
4.4254617 9
END
set xlabel 'seconds'
set ylabel 'runs solved'
set logscale x
set xrange [4.455750e-02:5.310554e+00]
set yrange [0.0000000000e+00:9.3600000000e+00]
set grid linecolor rgb '#cccccc'
set key below
set terminal svg size 720,480 noenhanced font 'Helvetica,14' background 'white'
set output 'cactus.svg'
plot $data0 with steps linewidth 2 linecolor rgb '#0072B2' dashtype 1 title 'both', \
     $data1 with steps linewidth 2 linecolor rgb '#E69F00' dashtype 2 title 'no-wheels', \
     $data2 with steps linewidth 2 linecolor rgb '#009E73' dashtype 3 title 'no-blocks', \
     $data3 with steps linewidth 2 linecolor rgb '#CC79A7' dashtype 4 title 'neither', \
     $data4 with steps linewidth 2 linecolor rgb '#56B4E9' dashtype 5 title 'lazy'
set terminal pdfcairo size 12cm,8cm noenhanced font 'Helvetica,11'
set output 'cactus.pdf'
replot

// Written by `npm run mine`. Seeds and ids refer to these lines by number, so a released line never changes.
import type { DataFile } from './data-file.ts';

export const data: DataFile = {
  format: 1,
  lines: `
8 6 947 move-the-bar t0@100 t0@40 +1@50
8 2 990 move-the-bar t2@100 t2@60 +0@80
8 3 999 move-the-bar t0@100 t0@60 +1@70
8 17 1014 move-the-bar t1@100 t1@20 -0@70
8 20 1036 move-the-bar t0@100 t0@10 -3@80
8 9 1044 move-the-bar t2@80 t2@40 -0@60
8 1 1050 move-the-bar t2@100 t2@60 +3@80
8 23 1054 move-the-bar t2@100 t2@50 +3@60
8 11 1100 move-the-bar t0@100 t0@30 -3@70
8 19 1110 move-the-bar t0@90 t0@100 +1@80
8 5 1117 move-the-bar t1@40 t1@90 -0@70
8 13 1117 move-the-bar t2@100 t2@60 -0@80
8 15 1117 move-the-bar t0@80 t0@10 -1@70
8 16 1125 move-the-bar t2@90 t2@100 +1@70
8 7 1142 move-the-bar t0@100 t0@50 +3@60
8 4 1146 move-the-bar t0@100 t0@80 +2@80
8 14 1153 move-the-bar t1@100 t1@30 +2@80
8 10 1158 move-the-bar t2@100 t2@60 +3@70
8 8 1456 move-the-bar t2@70 t2@80
8 21 1475 move-the-bar t2@70 t2@90
8 12 1492 move-the-bar t1@80 t1@20
8 0 1498 move-the-bar t2@70 t2@80
8 22 1498 move-the-bar t1@80 t1@10
8 18 1504 move-the-bar t1@60 t1@80
9 2 900 gone-for-good h0 h1 +0 +0 -0
9 3 900 gone-for-good h1 h2 +1 -1 +1
9 6 900 gone-for-good h3 h4 -2 +3 +3
9 7 900 gone-for-good h1 h2 -0 +1 -1
9 8 900 gone-for-good h3 h4 -2 +3 +3
9 9 900 gone-for-good h3 h4 -2 -2 +2
9 12 900 gone-for-good h2 h3 +2 +2 +2
9 14 900 gone-for-good h0 h4 +0 +0 -0
9 15 900 gone-for-good h1 h2 +1 +1 -1
9 17 900 gone-for-good h1 h3 +1 +1 +1
9 19 900 gone-for-good h2 h3 -1 +2 -2
9 21 900 gone-for-good h1 h2 +0 +1 +1
9 22 900 gone-for-good h1 h3 +0 +1 -1
9 23 900 gone-for-good h1 h3 +1 +1 -1
9 4 985 gone-for-good t3 t4 +0 -0
9 5 1075 gone-for-good t2 t3 -1 +2
9 1 1137 gone-for-good t1 t3 +1 +1
9 16 1250 gone-for-good t1 t2 +1
9 11 1296 gone-for-good t1 t2 +1
9 10 1363 gone-for-good t0 t1 +0
9 13 1419 gone-for-good t3 t4 -1
9 18 1609 gone-for-good t0 t1
9 20 1744 gone-for-good t0 t2
9 0 1796 gone-for-good t1 t2
2 21 600 mind-the-order t1 t2 -1 +1
2 23 600 mind-the-order t2 t3 -0 +2
2 20 650 mind-the-order t2 t3 -0 +2
2 14 695 mind-the-order t0 t2 -0 +0
2 12 713 mind-the-order t1 t2 +0 +1
2 11 725 mind-the-order t0 t2 -0 +0
2 18 743 mind-the-order t1 t2 -0 +0
2 17 744 mind-the-order t1 t2 -0 -0
2 1 950 mind-the-order t0 t2 +0
2 26 1027 mind-the-order t0 t1 +0
2 16 1063 mind-the-order t0 t1 +0
2 10 1125 mind-the-order t0 t1 +0
2 9 1138 mind-the-order t0 t1 -0
2 24 1141 mind-the-order t0 t1 +0
2 7 1148 mind-the-order t0 t1 +0
2 8 1156 mind-the-order t2 t3 -0
2 22 1156 mind-the-order t0 t1 -0
2 25 1156 mind-the-order t1 t2 +1
2 0 1200 mind-the-order t1 t3 +1
2 4 1204 mind-the-order t0 t3 +0
2 3 1211 mind-the-order t1 t2 +1
2 6 1495 mind-the-order t1 t2
2 15 1503 mind-the-order t0 t1
2 5 1544 mind-the-order t1 t2
6 14 1013 not-worth-the-price t0 t1 -2 -0 -3
6 23 1021 not-worth-the-price t0 t1 -3 -1 -2
6 15 1041 not-worth-the-price t0 t1 -2 +1 -1
6 6 1075 not-worth-the-price t3 t1 -3 -2 -0
6 5 1088 not-worth-the-price h2 t0 -0 -3 +2
6 9 1088 not-worth-the-price h0 t0 -2 +0 +0
6 12 1088 not-worth-the-price h0 t0 -1 +2 -2
6 19 1088 not-worth-the-price h1 t0 +1 -1 +1
6 21 1088 not-worth-the-price h1 t0 -0 +1 +1
6 22 1088 not-worth-the-price h2 t0 -0 -1 +2
6 17 1125 not-worth-the-price h3 t1 +2 -2 +3
6 4 1144 not-worth-the-price t3 t0 -2 -1 -0
6 2 1438 not-worth-the-price h2 t0 -0 +2
6 1 1461 not-worth-the-price t2 t3 -1 +2
6 10 1473 not-worth-the-price t2 t0 +1 -1
6 3 1494 not-worth-the-price t2 t3 -3 -0
6 0 1788 not-worth-the-price h3 t0 +3
6 20 1788 not-worth-the-price h2 t0 +2
6 13 1797 not-worth-the-price t2 t3 -0
6 7 1816 not-worth-the-price t1 t2 -3
6 11 1829 not-worth-the-price h0 t3 -2
6 8 1844 not-worth-the-price t2 t0 -3
6 18 2180 not-worth-the-price t3 t0
6 16 2194 not-worth-the-price t1 t0
9 5 900 hold-out h4 h3 -1 -2 -3
9 9 900 hold-out h3 h2 -2 +2 -2
9 11 900 hold-out h4 h3 -1 -2 -3
9 13 900 hold-out h4 h3 -1 -3 +3
9 14 900 hold-out h4 h3 -0 -1 -3
9 17 900 hold-out h3 h1 -1 +1 -1
9 18 900 hold-out t2 t1 -0 -0
9 19 900 hold-out h3 h2 -1 -2 -2
9 20 900 hold-out t2 t1 -0 +0
9 23 900 hold-out h3 h2 +1 -1 -2
9 4 921 hold-out h3 h2 +0 +0 -0
9 1 986 hold-out t3 t1 +1 -1
9 16 1004 hold-out h3 h2 -1 -2 -2
9 10 1005 hold-out t3 t1 +0 -0
9 7 1013 hold-out t2 t1 -0 -1
9 22 1050 hold-out t3 t1 -0 -1
9 8 1250 hold-out t3 t2 -2
9 21 1288 hold-out t1 t0 -0
9 2 1313 hold-out t1 t0 -0
9 3 1764 hold-out t1 t0
9 0 1796 hold-out t1 t0
9 15 1803 hold-out t1 t0
9 6 1816 hold-out t2 t1
9 12 1845 hold-out t2 t1
2 1 600 keep-testing t2 h2 +2 +2
2 11 600 keep-testing t2 h1 -0 -0
2 7 616 keep-testing t0 h0 +0 -0
2 20 650 keep-testing t2 h2 +2 -0
2 14 695 keep-testing t0 h1 -0 +0
2 16 713 keep-testing t0 h2 -1 +0
2 22 713 keep-testing t0 h1 -0 +0
2 4 718 keep-testing t2 h1 -3 +2
2 19 736 keep-testing t2 h0 -2 +2
2 18 739 keep-testing t1 h2 -1 +1
2 2 744 keep-testing t0 h1 -2 +0
2 3 744 keep-testing t0 h2 -1 +0
2 17 744 keep-testing t1 h1 -0 -0
2 5 769 keep-testing t3 h3 -1 -2
2 23 788 keep-testing t0 h1 -2 -3
2 21 853 keep-testing t0 h1 +1 +0
2 13 1135 keep-testing t2 h1 -2
2 9 1143 keep-testing t0 h3 -0
2 10 1187 keep-testing t0 h1 +0
2 0 1528 keep-testing t1 h3
2 6 1541 keep-testing t1 h0
2 12 1549 keep-testing t0 h0
2 15 1553 keep-testing t0 h0
2 8 1559 keep-testing t3 h3
2 0 600 highest-mean h1 h0 +1 +1 +0
2 1 600 highest-mean h1 h2 +2 +2 -2
2 2 600 highest-mean h2 h1 +2 -2 +2
2 4 600 highest-mean h2 h1 -3 +2 +2
2 5 600 highest-mean h3 h0 -1 +2 -2
2 6 600 highest-mean h2 h0 -1 -0 +2
2 7 600 highest-mean h1 h2 -0 -2 -0
2 8 600 highest-mean h3 h0 +3 +0 +0
2 9 600 highest-mean h0 h3 +0 +0 -0
2 10 600 highest-mean h2 h1 +0 -0 +2
2 11 600 highest-mean h0 h1 +0 -0 -0
2 12 600 highest-mean h0 h1 -0 +0 +0
2 13 600 highest-mean h1 h0 -2 +2 -2
2 14 600 highest-mean h2 h1 -0 -0 +2
2 15 600 highest-mean h2 h0 -0 -1 -0
2 16 600 highest-mean h2 h1 +1 +2 +2
2 17 600 highest-mean h0 h1 +0 +1 -1
2 18 600 highest-mean h1 h2 +1 -0 +0
2 19 600 highest-mean h2 h0 +2 -0 -0
2 20 600 highest-mean h1 h3 -2 +1 +1
2 22 600 highest-mean h2 h1 -0 -0 +2
2 23 600 highest-mean h1 h0 -2 -3 -0
2 3 650 highest-mean h2 h1 +1 -1 -1
2 21 717 highest-mean h0 h2 -1 +1 -1
7 79 1404 last-place t0 t3 +2
7 1 1425 last-place t3 t0 +2
7 0 1429 last-place t0 t1 +3
7 5 1430 last-place t2 t0 +1
7 31 1443 last-place t2 t1 -2
7 17 1456 last-place t2 t1 +0
7 52 1456 last-place t2 t3 -2
7 68 1456 last-place t2 t3 +0
7 58 1461 last-place t0 t1 +3
7 15 1467 last-place t3 t4 +0
7 41 1485 last-place t0 t3 +2
7 6 1492 last-place t3 t2 -3
7 45 1493 last-place t4 t3 +4
7 12 1494 last-place t4 t1 +4
7 21 1494 last-place t3 t4 +1
7 26 1496 last-place t2 t1 +2
7 38 1498 last-place t1 t0 -1
7 74 1502 last-place t0 t4 +0
7 65 1503 last-place t1 t0 -4
7 70 1830 last-place t4 t1
7 24 1843 last-place t3 t0
7 36 1844 last-place t0 t3
7 53 1853 last-place t0 t2
7 9 1862 last-place t1 t4
1 25 600 wasted-test t0 t1 -2
1 20 605 wasted-test t0 t1 +0
1 5 650 wasted-test t0 t1 -2
1 18 659 wasted-test t0 t1 -2
1 13 675 wasted-test t0 t1 -1
1 22 687 wasted-test t2 t0 -0
1 26 694 wasted-test t0 t1 -2
1 10 706 wasted-test t2 t0 -1
1 3 713 wasted-test t2 t1 -2
1 11 736 wasted-test t1 t0 -2
1 7 750 wasted-test t0 t1 -1
1 17 781 wasted-test t1 t0 -0
1 2 784 wasted-test t0 t1 -1
1 19 830 wasted-test t1 t0 -0
1 1 838 wasted-test t2 t0 -1
1 23 838 wasted-test t1 t0 +0
1 24 860 wasted-test t1 t2 -2
1 6 1094 wasted-test t0 t1
1 16 1109 wasted-test t2 t0
1 9 1136 wasted-test t2 t0
1 15 1138 wasted-test t1 t2
1 8 1148 wasted-test t2 t0
1 4 1150 wasted-test t0 t1
1 0 1188 wasted-test t0 t1
2 1 600 test-the-leader t2 t1 +2 +2
2 7 650 test-the-leader t2 t1 -0 +2
2 13 664 test-the-leader t2 t0 -2 +2
2 6 666 test-the-leader t1 t2 +1 +1
2 9 686 test-the-leader t0 t2 -0 +0
2 27 710 test-the-leader t2 t0 +2 -2
2 5 731 test-the-leader t1 t3 +1 +1
2 17 744 test-the-leader t1 t2 -0 -0
2 30 744 test-the-leader t2 t0 +2 +0
2 10 775 test-the-leader t0 t2 +0 +0
2 31 825 test-the-leader t1 t0 +1 -1
2 23 838 test-the-leader t3 t1 -2 +3
2 29 1036 test-the-leader t3 t0 +3
2 32 1114 test-the-leader t0 t1 +0
2 4 1159 test-the-leader t3 t0 +3
2 0 1200 test-the-leader t1 t3 +1
2 28 1203 test-the-leader t1 t2 +1
2 3 1211 test-the-leader t1 t2 +1
2 21 1543 test-the-leader t1 t0
2 12 1549 test-the-leader t0 t2
2 15 1553 test-the-leader t0 t1
2 24 1553 test-the-leader t3 t0
2 33 1553 test-the-leader t0 t2
2 8 1559 test-the-leader t3 t0
2 48 1091 two-passes t2 t1 -0
2 15 1133 two-passes t1 t2 -0
2 40 1134 two-passes t3 t0 -2
2 51 1134 two-passes t1 t2 -1
2 49 1138 two-passes t0 t1 -2
2 56 1138 two-passes t2 t0 -0
2 16 1156 two-passes t2 t0 +1
2 17 1156 two-passes t0 t1 -0
2 35 1156 two-passes t1 t2 -0
2 14 1165 two-passes t0 t2 -0
2 20 1174 two-passes t1 t0 -2
2 53 1174 two-passes t3 t1 -0
2 5 1175 two-passes t2 t3 -1
2 38 1176 two-passes t1 t3 -2
2 29 1183 two-passes t2 t0 -3
2 19 1187 two-passes t2 t1 -2
2 24 1190 two-passes t0 t2 -3
2 34 1192 two-passes t3 t1 -0
2 26 1194 two-passes t2 t0 +1
2 3 1195 two-passes t0 t1 -1
2 4 1202 two-passes t2 t0 -3
2 6 1541 two-passes t1 t2
2 23 1554 two-passes t2 t0
2 44 1563 two-passes t0 t3
2 38 619 skip-the-widest t1 t3 -2 +1
2 27 632 skip-the-widest t3 t0 -2 +3
2 24 650 skip-the-widest t0 t2 -3 +0
2 29 659 skip-the-widest t2 t0 -3 +2
2 17 713 skip-the-widest t0 t2 -0 +0
2 22 713 skip-the-widest t0 t2 -0 +0
2 25 713 skip-the-widest t1 t2 +1 +1
2 36 713 skip-the-widest t1 t2 -1 +1
2 11 725 skip-the-widest t0 t2 -0 +0
2 18 739 skip-the-widest t1 t0 -1 +1
2 20 739 skip-the-widest t1 t0 -2 +1
2 37 759 skip-the-widest t1 t2 -1 +1
2 7 1125 skip-the-widest t2 t1 -0
2 6 1133 skip-the-widest t1 t2 +1
2 13 1135 skip-the-widest t2 t0 -2
2 0 1165 skip-the-widest t0 t2 -1
2 5 1166 skip-the-widest t1 t2 +1
2 8 1168 skip-the-widest t3 t2 -3
2 12 1172 skip-the-widest t0 t2 -0
2 1 1183 skip-the-widest t2 t0 +2
2 10 1187 skip-the-widest t0 t2 +0
2 35 1509 skip-the-widest t0 t1
2 4 1554 skip-the-widest t3 t2
2 14 1557 skip-the-widest t0 t2
2 29 600 best-challenger t3 t0 +3 -3
2 27 632 best-challenger t3 t1 -2 +3
2 24 650 best-challenger t0 t1 -3 +0
2 8 713 best-challenger t2 t0 -3 -3
2 22 713 best-challenger t0 t1 -0 +0
2 4 718 best-challenger t3 t1 +3 -3
2 11 725 best-challenger t0 t1 -0 +0
2 9 729 best-challenger t2 t3 -0 -0
2 5 731 best-challenger t2 t3 -1 +2
2 18 739 best-challenger t1 t2 -1 +1
2 3 744 best-challenger t0 t2 -1 +0
2 26 744 best-challenger t2 t1 +1 +2
2 30 775 best-challenger t3 t0 -2 +3
2 23 788 best-challenger t0 t1 -2 -3
2 33 788 best-challenger t3 t1 -0 -2
2 31 806 best-challenger t2 t0 -1 +2
2 1 1183 best-challenger t2 t1 +2
2 32 1487 best-challenger t0 t1
2 0 1528 best-challenger t1 t0
2 2 1553 best-challenger t2 t1
2 16 1553 best-challenger t1 t0
2 14 1557 best-challenger t0 t1
2 19 1559 best-challenger t2 t0
2 20 1562 best-challenger t2 t1
`,
};

// Written by `npm run mine`. Seeds and ids refer to these lines by number, so a released line never changes.
import type { DataFile } from './data-file.ts';

export const data: DataFile = {
  format: 1,
  lines: `
1 231 814 best-challenger 1 0-
4 794 851 skip-the-widest 3 0+ 0-
5 380 2033 two-passes 1 2-
4 682 2117 skip-the-widest 0
2 710 1000 two-passes 2 0+
3 495 1063 best-challenger 3 0+ 3+
3 736 949 wasted-test 3 3- 3+
4 140 1231 skip-the-widest 3 3+
3 55 938 skip-the-widest 3 2+ 2-
4 947 947 wasted-test 0 2- 0+
5 735 1490 wasted-test 0 0+
1 283 1611 best-challenger 2
4 244 600 wasted-test 2 3+ 3+
5 854 1117 skip-the-widest 0 0+
4 241 1419 two-passes 3 0- 1-
4 183 1828 wasted-test 0 2+
5 542 1751 two-passes 4 0+
2 433 1661 best-challenger 3
5 560 1810 skip-the-widest 3 3+
5 556 1535 two-passes 2 4- 2+
5 58 2083 two-passes 0
1 322 1132 best-challenger 1
4 180 1896 best-challenger 1 1+
5 284 1399 test-the-leader 4 4+ 4+
3 362 1710 two-passes 1 1-
3 470 1196 test-the-leader 3 3+
5 210 1102 best-challenger 0 0+
1 74 1024 test-the-leader 1 1-
3 389 1602 two-passes 2 1-
5 129 1545 best-challenger 2 2+
3 489 1555 best-challenger 0 0+
3 814 1684 skip-the-widest 1 1-
5 523 2117 two-passes 3
2 122 1275 wasted-test 0 0+
4 636 1350 two-passes 3 1+
4 129 1949 two-passes 3 0-
2 951 1615 best-challenger 1 0-
4 103 2022 two-passes 3 2-
5 732 1674 wasted-test 4 0-
4 697 1354 best-challenger 2 2+
4 873 1437 wasted-test 1 1+ 4+
5 322 1197 best-challenger 2 0- 2+
5 925 1752 best-challenger 4 4+
5 23 1811 best-challenger 1 1+
4 350 906 best-challenger 3 2- 0- 3-
4 2 1000 two-passes 3 1+ 3+
1 169 754 test-the-leader 2 2+
1 202 1676 skip-the-widest 1
5 361 692 wasted-test 1 3+ 3+
5 271 2048 wasted-test 0 3-
2 739 1452 test-the-leader 0 0+
5 589 1952 wasted-test 2 4+
5 652 1958 wasted-test 4 0+
4 900 783 wasted-test 4 1- 2+ 3-
5 318 2082 two-passes 1
5 144 2049 two-passes 2 1-
5 95 1233 test-the-leader 0 0+
2 437 1299 two-passes 1 0-
4 801 1275 wasted-test 1 2+
3 860 1385 test-the-leader 1 1+
4 250 783 best-challenger 3 0- 3+ 2+
1 517 867 skip-the-widest 2 2+
4 743 1132 best-challenger 2 2+
1 982 1534 skip-the-widest 1
5 354 991 wasted-test 0 0+ 0+ 0-
1 359 1047 test-the-leader 0
2 156 600 wasted-test 1 1+ 0+
4 189 1517 test-the-leader 0 2-
2 252 678 best-challenger 0 1- 2-
1 295 600 wasted-test 0 2+
5 724 844 wasted-test 3 3+ 3+
2 984 1344 test-the-leader 0 0+
5 503 1852 two-passes 4 2+
2 358 1140 skip-the-widest 1 0+ 1-
1 358 600 wasted-test 2 0+
5 469 2119 skip-the-widest 2
2 740 1671 wasted-test 1 1-
3 475 772 best-challenger 2 1- 2+
1 706 753 test-the-leader 1 2-
4 980 1433 skip-the-widest 2 0- 2+
3 152 1496 test-the-leader 2 3-
1 804 975 test-the-leader 1 1+
3 816 906 best-challenger 1 0- 1+
1 656 1497 best-challenger 2
1 844 783 best-challenger 1 0-
2 508 1859 best-challenger 0
3 609 1527 test-the-leader 3 0-
2 207 692 best-challenger 2 3- 3-
5 736 1552 two-passes 2 0-
5 189 1689 wasted-test 3 0-
3 204 1041 best-challenger 0 2-
5 884 1446 wasted-test 1 1+
4 999 1383 skip-the-widest 3
1 923 1047 test-the-leader 1
5 412 1518 wasted-test 3 1+ 1-
2 879 722 best-challenger 0 1+ 1-
5 414 1131 best-challenger 3 3+
1 612 1089 test-the-leader 2
4 99 1136 test-the-leader 2 1- 2+
5 403 1312 skip-the-widest 4 4+
2 884 1222 two-passes 1 0+
3 339 661 best-challenger 3 0- 1-
3 473 1627 two-passes 1 2-
3 193 1528 skip-the-widest 1 1+
4 475 1894 best-challenger 0
5 602 1397 two-passes 2 3-
2 932 1008 test-the-leader 2 2- 2+
1 386 1666 skip-the-widest 2
4 788 961 test-the-leader 2 2+ 2+ 2-
3 463 1487 skip-the-widest 3 3+
4 295 1279 test-the-leader 3 3- 0-
2 235 1721 test-the-leader 3
1 268 932 test-the-leader 2 2+
3 923 1171 two-passes 3 0+
5 68 1241 wasted-test 4 4+
4 821 1946 two-passes 0 3-
5 197 1019 wasted-test 2 4- 2+
5 936 1159 wasted-test 4 3- 0-
1 353 1562 wasted-test 2
2 959 1750 skip-the-widest 1
2 60 661 best-challenger 2 0- 1-
3 932 1540 two-passes 2 0-
5 157 1997 best-challenger 4
2 251 1298 test-the-leader 2 2+
2 754 1450 test-the-leader 1 1+
2 799 895 test-the-leader 2 1- 2+
4 974 1469 test-the-leader 0 0- 0+
1 645 958 best-challenger 2 2-
1 765 1070 skip-the-widest 2 2-
1 179 869 test-the-leader 0 0+
5 343 1965 two-passes 3 2-
3 730 1700 two-passes 2 3-
4 915 1275 two-passes 3 1+ 3+
1 188 769 best-challenger 1 1+
5 814 1001 test-the-leader 3 0- 3+
4 983 1893 best-challenger 1
4 692 2034 two-passes 1 0-
4 408 600 wasted-test 4 3- 1+
3 33 1700 two-passes 0 0-
3 745 1608 two-passes 3 2-
1 97 909 skip-the-widest 1 1+
1 468 1373 test-the-leader 1
2 570 906 best-challenger 2 3- 1-
5 36 2114 two-passes 0
4 895 1652 wasted-test 0 2-
2 503 1103 best-challenger 0 0+ 0-
4 104 1382 best-challenger 3 3+
4 942 1989 two-passes 3
1 689 1473 two-passes 2
5 194 1808 skip-the-widest 2 0+
5 512 2058 skip-the-widest 2
5 568 1708 best-challenger 4
5 531 1450 two-passes 1 0- 1+
5 566 1216 skip-the-widest 0 0+
5 159 1963 skip-the-widest 1
4 273 1247 best-challenger 1 0- 1+
4 184 2074 wasted-test 4 3-
5 285 844 wasted-test 2 2+ 2+
5 451 2111 two-passes 1
5 47 1261 skip-the-widest 3 1- 3+
2 860 761 test-the-leader 0 2- 0+
5 465 768 best-challenger 1 2- 1+ 1+
1 484 1515 two-passes 2
5 219 1797 wasted-test 1 0+
5 408 2022 two-passes 3
2 785 1210 best-challenger 1 0-
1 390 1658 two-passes 1
5 770 1845 wasted-test 1 4+
4 36 1960 two-passes 1 0+
4 281 1746 best-challenger 2 2+
5 48 1998 two-passes 0 2-
2 320 722 test-the-leader 0 2+ 2-
3 85 1031 best-challenger 0 0+ 0-
3 465 1244 wasted-test 0 0+
4 487 1926 best-challenger 2
3 165 1479 wasted-test 3 3+
1 547 600 wasted-test 1 0+
5 787 2058 skip-the-widest 0
2 61 1998 two-passes 2
5 702 1473 best-challenger 1 1+
1 206 937 test-the-leader 2 2+
4 410 1260 two-passes 3 0- 1-
2 531 1810 skip-the-widest 0
3 972 1181 skip-the-widest 3 2+
2 873 1711 skip-the-widest 0 0-
5 518 867 best-challenger 1 3- 1+
5 505 850 best-challenger 4 4+ 4+ 4-
2 551 1331 skip-the-widest 2
2 324 895 best-challenger 0 2- 0+
5 377 745 test-the-leader 1 1+ 1+
1 636 1403 best-challenger 0
4 186 1317 best-challenger 1 1+
5 853 1047 skip-the-widest 4 3- 0- 1-
4 351 1079 wasted-test 2 0- 2+ 2-
2 113 1965 two-passes 3
1 434 1084 skip-the-widest 1 1-
4 855 1956 best-challenger 3
4 596 692 wasted-test 2 1+ 1+ 1-
4 938 2046 two-passes 0 2-
3 263 944 best-challenger 3 0- 3+
1 775 783 best-challenger 0 0+
5 992 790 skip-the-widest 0 4+ 4- 0+
5 528 1995 best-challenger 2
4 891 1905 wasted-test 2 1+
2 851 600 wasted-test 3 1- 2+
5 417 1412 skip-the-widest 0 0+
3 639 1653 wasted-test 1 2-
3 794 814 wasted-test 0 0+ 0+
5 900 2058 skip-the-widest 3
5 850 756 best-challenger 0 0+ 0+ 0-
3 894 1029 skip-the-widest 2 2- 1-
4 216 958 wasted-test 0 0- 1-
4 146 1110 best-challenger 2 1- 2+
2 146 783 test-the-leader 0 0+ 0-
4 519 1868 best-challenger 1 1+
1 93 1092 test-the-leader 2
4 592 1714 two-passes 2 1- 1-
3 184 1900 best-challenger 0
3 539 937 skip-the-widest 1 2- 1+
3 741 1026 test-the-leader 1 1+ 1-
2 348 1776 best-challenger 2
2 899 600 test-the-leader 1 0- 2-
2 30 950 wasted-test 2 2+ 0+
4 715 1524 skip-the-widest 3 0+
3 347 631 best-challenger 2 3+ 3+
1 160 1522 skip-the-widest 2
5 592 1297 test-the-leader 2 2+
4 329 783 wasted-test 0 2+ 2-
4 35 1333 skip-the-widest 1 1+
4 923 1885 two-passes 4 3+
2 291 1081 test-the-leader 0 0+
5 682 1995 skip-the-widest 0
4 645 1168 skip-the-widest 3 3+
1 107 631 best-challenger 2 1-
2 838 661 best-challenger 0 1- 1-
4 150 1801 wasted-test 1 3+
4 719 805 best-challenger 1 1+ 1+ 1-
3 218 692 wasted-test 3 1+ 1+
5 132 814 wasted-test 3 3+ 3+
1 428 1609 best-challenger 0
2 917 1350 test-the-leader 0 0+
2 768 1497 two-passes 1 2-
2 946 845 test-the-leader 1 1+ 1+
1 240 1622 wasted-test 0
3 424 1476 skip-the-widest 1 1+
4 301 1325 skip-the-widest 2 2+
4 946 1036 best-challenger 1 1+ 1+ 1-
3 198 1504 test-the-leader 3 3+
5 858 1905 best-challenger 1
2 606 692 best-challenger 3 0- 0-
5 130 1825 wasted-test 3 1+
4 64 1276 best-challenger 1 3- 1+
3 223 1244 wasted-test 0 2+
4 797 1125 wasted-test 4 2- 1-
2 267 1872 best-challenger 2
3 852 1712 two-passes 1 1-
4 435 1174 skip-the-widest 3 3+ 2+
5 22 753 wasted-test 1 2+ 1+ 1+
5 500 1397 two-passes 0 1- 3-
1 274 1037 test-the-leader 2
5 887 1828 wasted-test 4 0+
5 119 2023 wasted-test 3 2-
5 896 783 wasted-test 3 2+ 3+ 3+
1 911 1581 skip-the-widest 2
4 446 1189 best-challenger 1 3- 0-
4 590 1000 two-passes 3 2+ 3+
5 99 2066 two-passes 2
4 657 1519 two-passes 2 2+
4 669 1756 best-challenger 4
5 313 1964 skip-the-widest 0
1 245 949 best-challenger 2 1-
3 714 1436 best-challenger 0 0+
3 558 908 wasted-test 3 3+ 1-
5 598 1116 skip-the-widest 3 3+
4 784 1938 wasted-test 3 0-
1 878 631 best-challenger 0 1-
2 772 1527 test-the-leader 3 3+
5 870 1992 skip-the-widest 2
2 136 2049 wasted-test 1
2 824 917 best-challenger 0 1- 1-
4 154 1918 wasted-test 1 0+
5 486 942 wasted-test 3 1+ 1-
3 530 1215 test-the-leader 0 0+
2 858 1563 two-passes 2 1-
5 982 1135 best-challenger 3 3+
4 921 1005 skip-the-widest 1 3- 1-
5 222 799 test-the-leader 4 4+ 4+
3 638 1427 test-the-leader 3 3+
3 37 1752 best-challenger 1
3 432 1477 skip-the-widest 3 3+
4 66 1845 skip-the-widest 2 2+
4 134 2108 wasted-test 3
2 507 692 best-challenger 0 1+ 1-
5 820 1997 best-challenger 1
4 710 783 best-challenger 1 2- 1+ 0+
4 135 894 wasted-test 3 3+ 3+ 3-
5 795 1064 wasted-test 1 1+ 1+ 1-
5 241 1827 two-passes 2
4 456 1957 two-passes 3 2-
3 626 911 skip-the-widest 0 3- 0+
1 208 1587 skip-the-widest 1
2 73 1862 skip-the-widest 2
2 42 600 wasted-test 2 1+ 2+
5 699 2114 two-passes 3
1 621 1643 skip-the-widest 0
3 527 783 test-the-leader 0 0+ 0+
5 817 923 skip-the-widest 0 3- 0+
5 790 783 wasted-test 1 1+ 0+ 1+
2 87 2119 two-passes 1
5 657 783 test-the-leader 2 2+ 2+
1 793 1226 best-challenger 2
1 338 955 test-the-leader 1 1+
4 990 1706 wasted-test 3 0+
5 802 1249 wasted-test 3 3+
2 810 600 test-the-leader 2 0- 1-
5 212 1220 wasted-test 3 1+
4 689 1756 two-passes 0 3+
2 948 600 best-challenger 2 1- 0+
4 141 1275 two-passes 2 1+ 4-
1 65 947 test-the-leader 1 1+
2 750 1706 wasted-test 0 0-
3 195 1710 best-challenger 2
1 959 1643 best-challenger 2
2 550 1895 best-challenger 2
4 754 1708 skip-the-widest 3 3+
2 675 764 best-challenger 2 0- 2+
5 879 1828 wasted-test 4 2+
4 274 908 test-the-leader 2 0- 2+ 0-
3 108 1675 skip-the-widest 2 1-
2 78 1259 best-challenger 0
1 562 1520 wasted-test 0
2 17 1244 two-passes 1 0+
2 305 1006 best-challenger 1 1+ 1-
5 916 2090 wasted-test 1 3-
1 941 1480 best-challenger 1
4 872 1312 two-passes 4 2+
5 497 2047 two-passes 2
1 392 1033 best-challenger 1 1-
2 372 1373 test-the-leader 1 0-
5 63 1963 two-passes 3
1 175 649 best-challenger 2 1-
4 335 692 wasted-test 2 4+ 4+
4 786 1458 wasted-test 4 0- 0+
3 944 1083 skip-the-widest 1 1- 0-
5 174 1083 best-challenger 0 0+
3 241 914 skip-the-widest 3 1- 3+
2 803 1900 best-challenger 0
4 46 1708 best-challenger 4 4+
4 740 2116 skip-the-widest 1
4 673 1623 best-challenger 1 2- 0-
5 420 1902 best-challenger 3
5 651 2104 two-passes 1
4 749 1672 two-passes 0 2-
3 522 1611 two-passes 1 2-
3 954 787 best-challenger 1 0- 1+
1 630 1644 best-challenger 2
5 597 1493 wasted-test 2 2+
2 33 761 best-challenger 3 0- 2-
1 29 1517 test-the-leader 2
2 344 1499 skip-the-widest 0 0+
2 266 823 test-the-leader 0 0+ 0-
4 6 1842 two-passes 1 2+
1 109 631 best-challenger 1 2-
4 312 1476 skip-the-widest 3
4 260 797 wasted-test 3 1- 4- 0+
3 986 1924 best-challenger 1
1 144 1178 skip-the-widest 1
3 507 1398 skip-the-widest 1 1+
4 562 875 wasted-test 4 2- 1-
2 871 1082 test-the-leader 0 2-
5 69 2023 two-passes 3
2 287 1020 skip-the-widest 0 0+ 0-
5 202 1718 two-passes 3 2-
5 631 1453 wasted-test 1 1+
1 875 1603 wasted-test 2
2 405 1100 skip-the-widest 2 0- 2-
1 286 1116 test-the-leader 0
3 80 934 skip-the-widest 1 0- 1+
5 375 856 test-the-leader 3 3+ 1- 3+
5 20 783 best-challenger 0 2- 0+
3 883 911 wasted-test 3 3+ 1+
2 895 661 wasted-test 1 0+ 1+
4 730 1800 two-passes 0 3+
1 58 1517 best-challenger 2
4 648 1783 test-the-leader 4
5 507 2020 two-passes 1 3-
3 616 1100 skip-the-widest 1 2- 3-
2 454 953 test-the-leader 0 1- 0+
5 169 1706 wasted-test 4 2+
4 495 1491 skip-the-widest 3 2- 3+
2 717 1268 two-passes 2 0-
5 114 2059 skip-the-widest 3
4 74 1470 wasted-test 2 0+
4 460 1015 wasted-test 2 2+ 2+ 2-
3 163 760 best-challenger 0 3- 0+
1 964 1520 test-the-leader 1
4 835 1278 best-challenger 2 2+
3 425 783 wasted-test 1 3+ 1+
4 779 922 skip-the-widest 2 3- 2+
3 856 1656 best-challenger 0 3-
4 802 1845 test-the-leader 3 3+
1 667 1514 skip-the-widest 1
5 579 791 wasted-test 4 1+ 1+ 1-
4 545 600 wasted-test 1 0+ 0+
2 274 835 test-the-leader 1 2- 2-
1 17 753 test-the-leader 1 0-
5 317 2049 two-passes 0
2 263 1662 wasted-test 2 0-
4 780 1719 two-passes 1 3- 3-
2 848 1393 test-the-leader 3 3+
1 409 1552 skip-the-widest 2
5 240 1575 skip-the-widest 3 2- 2-
5 198 1622 two-passes 4 3- 4+
4 679 753 wasted-test 3 2- 3+ 1-
4 256 1443 test-the-leader 0 1- 0+
4 28 1468 skip-the-widest 2 2+
5 201 1936 best-challenger 3 1-
3 686 1707 two-passes 0 0-
4 871 1153 wasted-test 4 4+ 0+
4 958 1772 wasted-test 4 1+
4 633 1458 two-passes 1 2- 0-
1 593 907 test-the-leader 1 1+
2 833 1657 wasted-test 2 2-
1 129 1586 wasted-test 1
4 950 1187 wasted-test 3 3+
5 297 2012 two-passes 3 1-
2 394 1710 best-challenger 0
5 625 2006 two-passes 4 1-
5 725 753 best-challenger 1 0+ 0- 1+
4 577 1122 two-passes 3 1+ 3+
5 461 1099 best-challenger 3 2- 3+
4 97 1932 best-challenger 2
1 880 1585 best-challenger 2
4 533 1356 best-challenger 1 1+
4 634 2034 two-passes 4
2 14 1657 two-passes 0 0-
3 793 780 test-the-leader 2 2+ 2+
2 484 1151 two-passes 0 1+
3 846 1150 wasted-test 2 2+
5 347 2059 two-passes 2 4+
4 80 1860 best-challenger 1
5 535 1310 skip-the-widest 4 4+
5 78 1585 two-passes 3 1- 0-
2 755 1899 best-challenger 1
4 42 2059 skip-the-widest 0
3 873 1336 two-passes 0 2+
2 300 1159 test-the-leader 0 0+
4 698 722 wasted-test 1 3- 4+
1 946 1643 skip-the-widest 1
4 19 1826 wasted-test 1 3+
4 323 944 test-the-leader 0 2- 0+ 0+
5 345 1601 best-challenger 0 0+
5 319 2028 two-passes 4 2-
4 944 2083 skip-the-widest 1 3-
5 998 2025 skip-the-widest 2
3 428 600 wasted-test 3 0- 1+
2 271 1681 skip-the-widest 1 1-
5 784 1820 two-passes 2 4+
4 228 778 skip-the-widest 3 2- 0- 1-
4 583 1864 two-passes 1 2+
4 158 1952 skip-the-widest 1
1 439 1512 test-the-leader 1
4 678 1225 skip-the-widest 0 2- 0+
5 508 1324 wasted-test 4 0- 4+
3 266 1115 skip-the-widest 1 1+
2 832 1029 test-the-leader 0 0- 0+
2 385 783 test-the-leader 1 1+ 1+
3 680 941 wasted-test 3 3+ 1+
4 325 1828 wasted-test 4 1+
5 613 1782 skip-the-widest 1 0+
5 842 993 wasted-test 1 0+ 0- 1-
3 930 857 test-the-leader 1 1- 1+
4 644 1006 best-challenger 1 0- 1+ 1-
2 59 753 test-the-leader 2 0- 2+
2 90 600 test-the-leader 0 2- 1-
2 715 1717 wasted-test 2 2-
5 538 753 wasted-test 0 1- 3-
2 605 1240 best-challenger 0 0+
5 660 911 skip-the-widest 3 4- 3+
4 213 1786 two-passes 1 2+
4 901 868 skip-the-widest 0 1+ 1- 0+
4 280 1870 two-passes 0 1+
5 154 2071 two-passes 3 4-
4 764 1949 skip-the-widest 3
3 715 1651 wasted-test 0 3-
2 610 1746 skip-the-widest 3
2 45 944 skip-the-widest 2 2- 2+
2 406 1710 two-passes 2 0-
2 218 996 test-the-leader 0 1- 0+
2 110 1078 best-challenger 0 0+ 0-
1 709 1495 test-the-leader 0
5 156 844 wasted-test 0 2+ 0+
5 26 1934 skip-the-widest 3
2 312 1674 wasted-test 2 2-
5 988 1547 two-passes 4 1- 3-
5 146 1567 wasted-test 2 3+ 3-
5 952 967 wasted-test 1 3- 0-
1 847 1373 best-challenger 0
3 202 759 skip-the-widest 1 0+ 0-
1 90 745 best-challenger 1 2-
5 933 2028 best-challenger 4
5 621 1685 wasted-test 0 3-
4 887 1915 wasted-test 4 0+
3 113 1394 skip-the-widest 3 3+
3 438 788 test-the-leader 3 3+ 0-
4 576 1445 test-the-leader 2 1- 3-
4 143 1876 two-passes 1 3+
1 690 1582 best-challenger 0
4 338 1967 skip-the-widest 1
5 669 2027 skip-the-widest 2
3 700 1127 skip-the-widest 0 0+
5 564 2026 wasted-test 2 4-
3 509 1527 skip-the-widest 3 1-
3 338 981 wasted-test 2 2+ 2-
5 989 1572 wasted-test 0 4- 3-
4 87 2111 two-passes 1
5 457 1110 test-the-leader 2 2+ 2+
2 679 1468 two-passes 1 2-
4 336 1275 two-passes 3 4+ 3+
4 759 1974 two-passes 4 3-
1 896 1550 wasted-test 0
1 774 996 test-the-leader 0 0+
5 979 1014 best-challenger 2 2+ 2-
2 126 1008 wasted-test 0 0+ 0-
5 927 1906 best-challenger 2 2+
5 688 1250 wasted-test 3 3+
1 649 1576 best-challenger 0
2 246 802 test-the-leader 1 1+ 1+
4 898 1447 best-challenger 2 2+
2 778 797 test-the-leader 0 2+ 2-
3 174 1600 two-passes 3 1-
5 203 1925 two-passes 4 2+
5 673 1661 best-challenger 1 1+
2 184 1887 two-passes 3
4 814 1854 wasted-test 1 0+
2 470 1674 two-passes 0 0-
4 966 1895 wasted-test 2 3+
5 643 1375 two-passes 3 4- 3+
4 315 600 wasted-test 2 1+ 2+ 2+
3 877 1898 best-challenger 1
3 123 1269 test-the-leader 3 3+
4 237 1873 best-challenger 3
2 995 1586 test-the-leader 2 2+
2 182 858 skip-the-widest 2 3- 2+
1 348 1449 best-challenger 0
5 372 1457 best-challenger 0 0+
2 914 661 best-challenger 1 2- 2-
2 992 600 wasted-test 1 2+ 2+
1 372 831 test-the-leader 1 1+
4 579 1264 two-passes 0 4+ 0+
3 175 1275 wasted-test 0 0+
1 213 1370 test-the-leader 0
4 217 1797 two-passes 4 0+
3 206 1077 skip-the-widest 1 1- 3-
1 72 724 best-challenger 2 0-
3 711 792 test-the-leader 2 0- 2+
3 225 1219 skip-the-widest 3 3+
4 552 1094 best-challenger 1 0- 2-
2 174 882 wasted-test 1 3- 2-
4 523 1718 skip-the-widest 1 4-
4 875 1275 two-passes 3 2+ 3+
3 322 753 test-the-leader 0 3- 0+
5 167 1955 skip-the-widest 1
2 690 1113 skip-the-widest 0 0- 0-
3 834 1653 wasted-test 3 0-
5 570 1905 wasted-test 1 2+
3 101 968 wasted-test 0 0- 2-
5 772 1491 skip-the-widest 2 2+
2 418 894 skip-the-widest 2 2- 2+
1 317 1614 best-challenger 0
4 685 936 wasted-test 3 1+ 3+
5 608 1752 test-the-leader 4 4+
5 746 1638 two-passes 2 4-
1 550 1568 best-challenger 2
4 466 1482 two-passes 3 1- 3+
3 415 753 test-the-leader 1 0- 3-
4 866 2018 two-passes 4 0-
3 157 1083 wasted-test 2 0+ 2-
5 496 2061 two-passes 4 0-
3 468 914 skip-the-widest 1 3- 1+
5 300 2048 two-passes 3
1 460 1572 skip-the-widest 2
5 97 844 wasted-test 2 0- 1-
4 182 1231 two-passes 0 4+ 0+
1 597 1056 test-the-leader 2
2 763 1069 best-challenger 2 2+ 2-
5 350 2115 two-passes 0
1 218 1566 skip-the-widest 1
4 387 968 wasted-test 0 3- 0+
5 975 2028 wasted-test 0 3-
4 549 1400 wasted-test 0 1+
4 694 1383 wasted-test 0 1+
3 65 1644 skip-the-widest 3 1-
4 90 1736 best-challenger 0 0+
4 433 1153 wasted-test 1 0+ 0+
5 659 864 wasted-test 3 4- 3+
3 761 891 wasted-test 0 0+ 0-
4 377 1261 test-the-leader 0 0+
3 663 893 skip-the-widest 0 1- 0+
4 240 1901 best-challenger 2
1 750 1404 test-the-leader 0
4 436 1087 wasted-test 2 0- 2+ 0+
1 296 1525 wasted-test 0
5 423 844 best-challenger 3 2- 1-
4 242 942 wasted-test 4 4+ 3-
1 604 1086 test-the-leader 0
4 659 1669 two-passes 3 1-
4 753 1105 wasted-test 0 3- 2-
3 307 1465 best-challenger 1
3 601 844 best-challenger 1 2- 0-
4 903 932 wasted-test 2 0- 2+
4 635 1736 wasted-test 2 4+
3 140 1275 wasted-test 0 0+
3 183 1149 skip-the-widest 0 3- 0-
5 55 812 best-challenger 0 4- 0+ 0+
2 694 1046 best-challenger 1 0- 0-
5 275 753 wasted-test 2 1+ 1+ 1-
5 623 2112 two-passes 1
4 534 1970 two-passes 2 0-
4 246 1081 best-challenger 2 3- 0-
2 981 783 test-the-leader 0 0+ 0-
4 160 1822 two-passes 1 0+
3 703 814 wasted-test 2 0+ 2+
4 859 2006 two-passes 3 4-
1 976 661 best-challenger 0 1-
3 743 1514 two-passes 3 0-
4 243 1753 skip-the-widest 2 2+
3 861 1028 wasted-test 1 1+ 1-
3 835 1090 skip-the-widest 3 0- 2-
4 392 1023 wasted-test 0 0+ 0+ 0-
4 874 2078 wasted-test 2
5 430 1354 best-challenger 0 0+
5 131 1935 best-challenger 2
4 642 1400 wasted-test 4 2+
4 805 661 best-challenger 4 1+ 4+ 4+
3 709 1715 skip-the-widest 3 0-
5 325 2053 two-passes 1
4 907 1284 best-challenger 3 3+
1 862 1575 best-challenger 0
4 39 922 best-challenger 3 0- 3+
2 652 692 best-challenger 1 2+ 2-
3 150 1128 skip-the-widest 1 1+ 1-
4 927 1257 test-the-leader 1 1+
4 89 1682 two-passes 1 2-
5 128 1246 two-passes 0 1-
5 943 1873 wasted-test 1 0+
1 215 1490 best-challenger 1
3 752 894 skip-the-widest 1 3- 1+
2 272 1634 two-passes 0 2-
4 10 789 wasted-test 0 0+ 0+
5 622 963 wasted-test 1 1+ 1-
4 293 1920 wasted-test 3 0+
4 434 1254 skip-the-widest 3 1- 3+
5 138 1356 best-challenger 3 3+
2 659 1183 test-the-leader 3 3+
4 394 1031 wasted-test 0 0+ 0-
5 249 1122 two-passes 2 1+ 2+
2 135 1588 wasted-test 2 3-
1 912 906 test-the-leader 0 0+
4 271 1200 skip-the-widest 3 3+
4 348 844 wasted-test 0 0+ 0+
2 380 1449 test-the-leader 3 3+
5 52 2117 two-passes 3
2 425 600 test-the-leader 1 0- 2-
3 451 1367 wasted-test 3 1+
5 862 1762 best-challenger 3 3+
5 439 2072 two-passes 1
5 79 1151 best-challenger 1 3- 1+
4 343 600 wasted-test 1 2+ 1+ 1+
3 50 733 test-the-leader 3 0- 1-
2 689 781 test-the-leader 2 1- 1-
5 371 1594 wasted-test 4 0-
4 943 1077 skip-the-widest 3 3- 1-
1 31 692 best-challenger 2 2+
2 286 1114 best-challenger 0 0+
4 426 1615 two-passes 2 1-
4 43 1828 wasted-test 2 1+
4 542 600 test-the-leader 0 1- 3- 2-
2 813 967 best-challenger 2 3- 2-
4 914 1760 wasted-test 2 0+
3 866 1243 test-the-leader 2 2+
3 691 692 best-challenger 0 1- 2-
2 614 1090 test-the-leader 0 0+
1 835 860 test-the-leader 0 0+
5 753 2103 two-passes 3 1-
1 724 1505 test-the-leader 2
4 4 973 skip-the-widest 3 2- 0+ 0-
3 290 1114 skip-the-widest 3 3+
5 973 1153 best-challenger 4 3- 4+
4 226 1834 wasted-test 0 2+
2 892 722 wasted-test 2 0- 1+
4 738 1304 two-passes 2 1+ 2+
2 466 1275 wasted-test 0 0+
4 347 1108 wasted-test 4 0- 4-
1 430 988 test-the-leader 1 1+
2 759 883 test-the-leader 3 1- 3+
5 286 1767 wasted-test 2 4+
2 12 1678 skip-the-widest 0 0-
4 357 1847 wasted-test 3 4+
5 425 1626 two-passes 0 3-
2 382 1704 skip-the-widest 3 2-
2 447 1122 wasted-test 0 3+ 3-
5 840 2102 two-passes 3
4 21 1140 wasted-test 1 2- 0-
1 940 822 skip-the-widest 1 1+
4 695 1782 wasted-test 3 1+
2 432 1183 two-passes 1 0-
2 787 1028 test-the-leader 1 2+ 2-
3 779 753 test-the-leader 3 3+ 1-
5 230 2089 two-passes 3
1 763 1523 test-the-leader 1
3 408 1609 best-challenger 1 0-
2 137 1934 best-challenger 3
5 366 1200 wasted-test 3 3+
4 949 1367 wasted-test 4 1+
5 924 692 wasted-test 1 0+ 0+
4 342 1244 two-passes 4 0- 2-
5 476 1767 wasted-test 3 0+
3 949 1052 skip-the-widest 1 0- 3-
2 987 722 best-challenger 3 3+ 1-
2 729 1874 best-challenger 2
2 438 1622 wasted-test 1 2-
4 253 2057 skip-the-widest 1
5 28 964 wasted-test 4 1- 2-
5 888 1874 test-the-leader 2 2+
2 780 2085 wasted-test 0
1 781 1522 test-the-leader 1
5 352 1928 wasted-test 4 0+
2 844 2078 two-passes 1
3 505 911 skip-the-widest 1 2- 1+
5 277 1595 skip-the-widest 4 3-
5 788 1995 two-passes 3 2-
4 421 1844 test-the-leader 1 1+
5 904 2058 wasted-test 4 0-
5 950 2052 two-passes 3
1 376 776 best-challenger 2 2+
5 34 2054 two-passes 2
4 774 915 skip-the-widest 0 3- 0+
5 591 2076 wasted-test 4 3-
2 775 1812 skip-the-widest 0
5 692 2059 skip-the-widest 2
4 306 1828 wasted-test 2 0+
4 192 600 wasted-test 0 1+ 1- 1+
4 931 753 best-challenger 4 4+ 1- 2+
4 321 1104 wasted-test 0 2+ 0- 0+
3 275 722 best-challenger 1 3- 1+
4 836 1287 two-passes 1 2+ 1+
4 961 814 wasted-test 4 2+ 4+
3 880 1253 two-passes 3 0+
5 256 926 wasted-test 3 0- 3+
1 463 600 wasted-test 1 2+
3 345 2057 two-passes 0
4 707 1368 two-passes 3 2- 3+
1 797 1528 two-passes 1
1 710 869 skip-the-widest 1 1+
5 260 1555 wasted-test 3 1+ 1-
2 709 1703 two-passes 0 1-
4 210 631 best-challenger 3 0- 2- 1-
1 140 814 wasted-test 2 1+
2 0 1390 test-the-leader 1 1+
5 315 1444 wasted-test 2 3-
4 138 2015 two-passes 0
4 449 932 test-the-leader 2 3- 2+
3 491 1553 best-challenger 0 0+
2 29 885 skip-the-widest 2 3- 2+
3 890 661 best-challenger 1 3- 2-
3 667 1213 test-the-leader 2 2+
4 879 1010 wasted-test 0 2- 4-
1 118 1638 best-challenger 1
4 360 783 wasted-test 1 1+ 3+ 1+
4 734 783 wasted-test 2 1- 3+
1 516 947 test-the-leader 2 2+
5 745 1348 best-challenger 2 2+
2 797 661 best-challenger 2 3- 0-
4 356 1704 test-the-leader 2 2+
2 211 600 test-the-leader 1 2- 0-
4 378 1367 wasted-test 1 0+ 1+
2 369 900 skip-the-widest 0 1- 0+
5 713 1859 two-passes 0 3+
2 339 1165 test-the-leader 1 1+
1 263 1373 test-the-leader 0
1 634 1491 best-challenger 0
1 328 1123 test-the-leader 2
5 378 2021 two-passes 4 2-
4 122 783 best-challenger 0 2+ 2- 3-
4 92 1248 skip-the-widest 0 2- 0+
3 27 777 test-the-leader 3 1- 3+
2 302 1479 test-the-leader 2 2+
5 406 2060 two-passes 3
5 750 950 wasted-test 3 4- 3+
1 78 1493 test-the-leader 0
4 26 1835 two-passes 4 0+
2 825 1560 test-the-leader 2 0-
3 836 1835 skip-the-widest 0
5 237 1902 best-challenger 2
2 275 783 test-the-leader 0 0+ 0+
5 890 2025 two-passes 1
4 555 1291 best-challenger 2 2+
4 721 814 wasted-test 1 3+ 1+
1 380 1597 skip-the-widest 1
1 786 1178 test-the-leader 0
3 899 1202 test-the-leader 1 1+
2 590 1218 test-the-leader 1 1+
3 671 1113 skip-the-widest 1 1- 1-
5 368 1357 skip-the-widest 3 3+
5 960 1954 skip-the-widest 3
1 687 898 test-the-leader 0 0+
3 479 904 best-challenger 0 1- 0+
2 789 938 skip-the-widest 2 2- 2+
4 447 1424 best-challenger 4 4+
2 323 968 best-challenger 1 3- 2-
5 949 1308 best-challenger 1 1+
4 489 817 best-challenger 4 0- 4+
5 766 1767 wasted-test 2 0+
1 588 1000 wasted-test 2 2-
1 271 1653 wasted-test 0
5 464 1926 best-challenger 0
4 38 818 best-challenger 1 2- 1+
4 672 1045 skip-the-widest 4 3- 0-
3 112 1688 wasted-test 1 1-
4 50 1767 wasted-test 1 0+
5 365 2118 skip-the-widest 4
2 314 1766 best-challenger 2
5 171 1389 two-passes 0 2- 0+
4 714 1550 wasted-test 4 4+
4 841 910 skip-the-widest 0 0+ 0+ 0-
5 143 1136 test-the-leader 4 4+ 4+
2 495 1263 best-challenger 3
2 921 1214 test-the-leader 2 2+
3 945 1676 two-passes 0 3-
1 14 874 best-challenger 1 1-
2 214 600 wasted-test 0 1+ 0+
1 949 1328 skip-the-widest 2
4 262 1344 wasted-test 0 3+
4 538 1769 test-the-leader 2 2+
3 650 930 skip-the-widest 3 2- 3+
4 276 1423 two-passes 4 3+ 3-
3 43 1901 best-challenger 1
5 242 1107 test-the-leader 3 3+ 3+
3 335 1616 two-passes 0 1-
3 447 1706 skip-the-widest 2 2-
4 769 1931 skip-the-widest 1
4 629 1290 best-challenger 2 2+
5 889 1840 skip-the-widest 2 2+
5 71 1840 two-passes 2 4+
5 616 1828 wasted-test 3 2+
1 739 600 wasted-test 0 1+
2 264 1000 two-passes 0 2+
4 919 1713 wasted-test 0 1-
2 818 2052 wasted-test 2
1 695 1645 best-challenger 2
2 362 1658 skip-the-widest 0 2-
3 436 692 best-challenger 1 0+ 1+
4 429 1326 test-the-leader 3 3+ 3+
5 19 661 wasted-test 2 0+ 0+
4 724 1729 best-challenger 2 2+
5 62 2089 skip-the-widest 3
3 833 1050 best-challenger 3 0- 2-
4 720 1767 wasted-test 2 0+
2 116 1183 test-the-leader 3 3+
3 456 1806 best-challenger 0
1 229 673 best-challenger 2 0-
3 536 1367 wasted-test 1 0+
4 361 1283 best-challenger 1 1+
4 939 1783 wasted-test 0 3+
5 711 692 wasted-test 3 1+ 1+
3 492 836 wasted-test 0 1- 0+
5 824 1589 wasted-test 3 3+
3 587 864 skip-the-widest 3 2- 3+
3 968 1700 two-passes 0 0-
5 965 1188 wasted-test 3 3+
1 877 1573 best-challenger 1
5 918 1636 wasted-test 3 2-
4 959 753 wasted-test 0 2+ 0+ 0+
5 519 2004 two-passes 4 1-
4 890 1814 skip-the-widest 0 0+
3 24 906 skip-the-widest 0 3- 0+
4 603 1448 best-challenger 1 1+
4 826 1278 best-challenger 1 1+
2 27 722 best-challenger 0 2- 3-
2 811 879 test-the-leader 2 2- 2+
5 82 906 wasted-test 0 0+ 0-
5 433 1574 skip-the-widest 3 0- 3+
4 530 1036 wasted-test 3 0+ 0- 3+
4 254 692 wasted-test 1 3- 2+ 2+
4 114 781 best-challenger 2 4- 2+ 2+
3 574 1367 wasted-test 2 3+
5 786 845 skip-the-widest 0 4+ 4- 0+
2 99 661 best-challenger 3 1- 0-
3 593 1089 best-challenger 3 2- 2-
4 374 881 skip-the-widest 2 1+ 1- 2+
2 68 692 best-challenger 0 2- 1-
3 704 726 best-challenger 0 2- 1-
5 966 1405 test-the-leader 2 2+ 2+
3 726 1545 skip-the-widest 2 2+
1 865 1616 test-the-leader 2
3 657 1331 skip-the-widest 0
4 969 1892 best-challenger 3
4 551 1912 wasted-test 4 0+
4 331 2062 wasted-test 1 2-
5 783 2029 wasted-test 3 2-
1 166 1072 test-the-leader 1 2-
3 695 1715 skip-the-widest 2 3-
2 804 921 test-the-leader 0 0- 0+
4 955 1972 wasted-test 0 0+
5 5 1617 skip-the-widest 2 4- 0-
4 881 1006 skip-the-widest 1 2- 0- 1-
5 148 661 wasted-test 0 3- 1-
2 297 1185 wasted-test 2 0+
4 219 1953 wasted-test 3 0-
5 527 1022 skip-the-widest 1 1+ 1-
2 751 600 test-the-leader 1 0- 2-
5 901 2023 wasted-test 4 1-
1 874 850 best-challenger 1 1+
3 404 901 skip-the-widest 3 0+ 0-
4 391 1742 best-challenger 0 0+
4 459 1871 two-passes 3 2+
4 594 1241 best-challenger 4 0-
4 318 909 skip-the-widest 1 2- 1+
5 881 2048 skip-the-widest 3
1 987 1489 two-passes 0
5 30 2026 skip-the-widest 4
4 407 1644 two-passes 4 3-
3 710 822 test-the-leader 3 2- 3+
3 751 1117 skip-the-widest 0 2- 3-
4 31 1421 skip-the-widest 2 0- 2+
5 614 1458 two-passes 3 0- 1-
4 112 1966 wasted-test 2 0-
4 288 1397 wasted-test 3 1+
2 684 1435 best-challenger 0 0+
2 152 997 wasted-test 0 3- 0-
4 0 692 wasted-test 0 1+ 0+
3 197 1179 test-the-leader 2 2+
1 751 1676 skip-the-widest 1
1 15 631 best-challenger 0 1-
3 433 1586 best-challenger 1 0-
1 339 1097 skip-the-widest 1 1-
2 558 942 skip-the-widest 0 0+ 0-
4 833 1062 wasted-test 1 1- 3-
5 551 1367 two-passes 1 0- 2-
4 371 1829 two-passes 1 2+
5 269 1715 two-passes 3 1-
3 555 1932 skip-the-widest 2
3 805 847 wasted-test 0 3- 0+
5 771 936 best-challenger 2 1- 4-
4 498 753 wasted-test 3 1+ 3+ 3+
4 24 1800 wasted-test 1 0+
3 765 1607 two-passes 2 1-
5 324 1389 skip-the-widest 3 3+
3 400 1775 best-challenger 3
4 209 1929 two-passes 2 3+
4 88 1845 test-the-leader 0 0+
5 740 1844 test-the-leader 1 4+
4 44 1012 skip-the-widest 1 1+ 1-
5 974 1875 two-passes 0
3 418 1947 skip-the-widest 0
2 448 1250 two-passes 1 0-
4 856 1844 test-the-leader 3 3+
4 991 1355 best-challenger 0 0+
5 66 955 skip-the-widest 4 4+ 4-
2 906 783 wasted-test 0 1+ 1-
4 989 722 wasted-test 4 2- 0+
4 838 1139 skip-the-widest 0 0- 3-
3 171 1558 wasted-test 3 3+
4 194 600 wasted-test 2 4+ 2+ 2+
4 848 1690 wasted-test 3 2-
1 401 1403 best-challenger 1
2 321 896 skip-the-widest 0 1- 0+
2 492 1361 test-the-leader 2 2+
3 998 906 best-challenger 1 2- 0-
4 906 1828 wasted-test 4 2+
2 48 600 test-the-leader 1 0- 2-
4 800 1873 best-challenger 3 3+
3 806 1706 skip-the-widest 1 1-
4 723 1877 wasted-test 0 3+
3 917 1256 two-passes 0 1+
5 912 1418 skip-the-widest 1 1+
2 434 728 best-challenger 1 2- 0-
2 446 785 test-the-leader 0 1- 1-
5 928 1568 wasted-test 2 2+
1 813 1586 best-challenger 2
1 783 1394 best-challenger 1
1 918 1354 test-the-leader 2
5 455 1694 wasted-test 3 4-
1 932 1003 test-the-leader 1 1+
4 468 1865 wasted-test 2 0+
5 287 2087 two-passes 1
4 401 1397 wasted-test 2 0+ 2+
4 528 2052 skip-the-widest 4
3 596 661 best-challenger 0 2- 1-
4 638 1767 wasted-test 3 0+
2 398 1200 test-the-leader 2 2+
5 3 891 wasted-test 0 4- 0+
5 829 2113 wasted-test 2
5 44 1724 best-challenger 1 1+
1 631 1361 skip-the-widest 0
5 553 692 wasted-test 0 2+ 2+
3 648 1125 wasted-test 1 1+
3 17 783 best-challenger 2 0- 2+
4 888 951 test-the-leader 0 2- 0+
4 746 1767 wasted-test 1 0+
1 975 1051 test-the-leader 2
2 356 1596 test-the-leader 0 0+
3 591 683 best-challenger 0 3- 1-
3 510 935 skip-the-widest 2 1- 2+
4 121 1025 test-the-leader 4 3- 1+ 1-
2 407 1052 best-challenger 2 2+ 2-
3 660 1702 two-passes 1 1-
5 919 1991 skip-the-widest 0
4 211 1904 best-challenger 2
1 766 853 skip-the-widest 1 1+
5 935 1822 two-passes 3 4+
2 208 1372 best-challenger 1 1+
4 412 1382 test-the-leader 2 2+ 2+
5 620 1662 skip-the-widest 0 2- 4-
5 87 783 wasted-test 4 1- 4+ 1+
4 493 2042 two-passes 3 0-
1 927 600 wasted-test 0 2+
5 459 2106 two-passes 0
3 499 783 wasted-test 3 1+ 1-
2 36 692 best-challenger 2 1- 1-
5 337 1418 best-challenger 4 4+
4 742 1109 wasted-test 1 1+ 1-
5 320 1003 skip-the-widest 3 3+ 3-
5 393 1054 wasted-test 4 4- 1+ 1-
4 229 1432 wasted-test 2 1+
4 913 1842 skip-the-widest 0 2+
1 440 1582 best-challenger 2
2 290 1169 two-passes 2 0+
4 298 1978 wasted-test 2 0-
1 771 1556 test-the-leader 2
2 370 1308 best-challenger 1
1 605 1474 skip-the-widest 0
5 388 1636 wasted-test 2 0-
2 721 1681 best-challenger 1 1-
4 998 2034 wasted-test 2 3-
3 119 1629 wasted-test 2 0-
5 737 1395 best-challenger 0 0+
3 687 842 test-the-leader 1 2- 1+
5 416 1134 wasted-test 2 2+ 2+
2 326 1710 wasted-test 0 3-
3 940 1456 test-the-leader 0 0+
4 564 1996 wasted-test 0
1 393 959 best-challenger 2 2+
3 78 967 wasted-test 3 0+ 3+
5 582 1756 two-passes 0 2-
5 563 2027 best-challenger 3
1 599 1616 skip-the-widest 0
4 527 1336 wasted-test 0 1- 4-
4 683 753 test-the-leader 2 2+ 1-
2 204 1163 skip-the-widest 2 2+
4 62 1244 skip-the-widest 4 4+
4 73 1708 skip-the-widest 3 4-
4 768 1214 wasted-test 4 2+ 4+
5 155 1157 test-the-leader 4 4+ 4+
5 749 2089 two-passes 1
5 506 722 best-challenger 1 2+ 1+ 1+
4 345 1158 skip-the-widest 0 4- 0+
5 220 1931 best-challenger 4 4+
2 62 661 best-challenger 1 2- 2-
4 20 967 best-challenger 0 2- 3-
3 727 1843 best-challenger 0
3 284 926 best-challenger 1 3- 0-
5 794 844 wasted-test 3 2- 1-
4 151 2020 skip-the-widest 1
2 16 1253 two-passes 2 1+
3 508 1241 skip-the-widest 1
3 28 922 test-the-leader 3 3+ 3+
5 827 1429 skip-the-widest 1 1+
4 403 1458 wasted-test 3 1+
2 594 1384 two-passes 1 0-
5 930 2035 two-passes 4
4 464 2039 wasted-test 1 2-
2 66 600 wasted-test 0 2+ 2+
3 677 964 test-the-leader 2 0- 2+
3 855 860 best-challenger 3 0- 3+
1 292 1381 best-challenger 0
5 758 1530 wasted-test 1 2-
2 837 783 test-the-leader 3 3+ 3-
2 664 692 wasted-test 0 2+ 2+
3 299 1211 test-the-leader 0 0+
2 661 1656 two-passes 1 1-
5 609 1205 test-the-leader 0 0+
1 210 1638 best-challenger 2
5 580 1505 skip-the-widest 2 0+
2 896 1535 skip-the-widest 0 0+
5 913 1597 test-the-leader 3 3+
2 44 1387 best-challenger 0 0+
4 857 2054 skip-the-widest 3
4 494 1500 test-the-leader 4 3-
5 781 1219 skip-the-widest 4 4+
2 426 1928 best-challenger 0
2 731 1226 best-challenger 1
5 316 1129 wasted-test 3 3+ 3+
5 227 1322 skip-the-widest 1 1+
5 763 2025 two-passes 0
4 772 1404 wasted-test 2 2+ 2+
5 152 852 wasted-test 4 4+ 1-
4 937 821 skip-the-widest 0 1- 2- 4-
4 124 890 wasted-test 2 2+ 2-
1 457 1578 skip-the-widest 0
4 471 838 test-the-leader 3 3+ 3+
5 681 1936 skip-the-widest 3
2 420 1155 best-challenger 0 0+
4 962 954 test-the-leader 0 1- 3- 0+
3 325 1988 best-challenger 3
2 178 661 best-challenger 3 1- 0-
2 289 1332 test-the-leader 1 1+
2 635 1651 wasted-test 2 2+
5 708 1828 wasted-test 3 0+
4 82 1000 two-passes 1 2+ 1+
5 209 2015 two-passes 1
3 318 1456 best-challenger 0 0+
3 774 2082 two-passes 0
1 310 1555 test-the-leader 2
2 227 1710 best-challenger 1
3 341 1592 two-passes 0 1-
3 244 692 best-challenger 1 0+ 0-
5 690 1290 test-the-leader 2 2+
3 697 600 wasted-test 3 1+ 1+
4 992 2041 wasted-test 0 1-
4 807 1397 wasted-test 4 2+ 4+
2 345 1637 skip-the-widest 2 3-
2 317 1702 skip-the-widest 0 0-
5 835 768 test-the-leader 1 1+ 1+
4 113 881 skip-the-widest 0 2+ 2- 0+
1 685 1461 skip-the-widest 1
4 415 1306 two-passes 0 3- 2-
2 798 1639 two-passes 1 0-
4 289 1961 skip-the-widest 3
5 922 1842 best-challenger 3 3+
1 992 1374 best-challenger 0
5 278 917 best-challenger 2 1- 2+
5 90 1355 test-the-leader 3 3+ 3+
3 637 1436 test-the-leader 0 0+
4 820 1851 wasted-test 1 0+
1 346 967 wasted-test 0 0-
5 236 2016 two-passes 4
2 509 1212 best-challenger 1 1+
4 978 1901 best-challenger 2
5 8 722 best-challenger 0 3- 1-
3 649 1244 two-passes 1 2+
2 483 1244 two-passes 1 0+
1 754 1399 test-the-leader 0
3 755 1210 test-the-leader 3 3+
4 539 1314 test-the-leader 1 1+ 1+
3 301 1460 test-the-leader 0 0+
5 475 2075 two-passes 3
2 118 1275 wasted-test 0 0+
5 972 1958 skip-the-widest 3
5 305 2050 wasted-test 2 3-
4 736 2014 two-passes 1 3-
3 991 661 best-challenger 2 1- 0-
3 12 1375 test-the-leader 0 0+
4 153 600 test-the-leader 0 2- 1- 3-
5 245 1803 skip-the-widest 1
5 759 661 best-challenger 1 2- 0-
4 574 1367 two-passes 2 4- 3-
1 820 1056 skip-the-widest 2 0-
5 290 1384 best-challenger 0 0+
2 347 961 test-the-leader 2 2- 2+
3 467 1346 skip-the-widest 1
4 420 1844 test-the-leader 4 4+
1 614 883 test-the-leader 2 2+
4 462 1765 skip-the-widest 0 0+
3 59 1719 skip-the-widest 3 3-
1 626 1400 test-the-leader 0
5 158 1864 two-passes 4 2+
3 64 1719 test-the-leader 1
1 410 1522 test-the-leader 0
5 730 1903 best-challenger 0 0+
5 574 1416 wasted-test 1 0- 2-
3 211 1870 best-challenger 1
1 252 600 wasted-test 0 1+
2 422 1683 skip-the-widest 0 0-
4 815 844 test-the-leader 1 2- 1+ 1+
1 275 753 test-the-leader 1 0-
3 452 1544 best-challenger 1 2-
4 148 1797 two-passes 1 2+
5 617 1405 wasted-test 4 4+ 4+
5 281 1580 two-passes 2 0-
1 837 1278 skip-the-widest 1
5 653 1988 two-passes 4
5 161 1199 skip-the-widest 3 3+
2 172 2049 two-passes 1
3 74 861 test-the-leader 1 1- 1+
4 804 753 test-the-leader 1 2- 0- 3-
1 753 631 best-challenger 0 1-
2 716 1183 test-the-leader 1 1+
1 655 1615 best-challenger 0
5 937 1596 wasted-test 4 2-
3 365 1586 best-challenger 3 2-
5 529 783 best-challenger 2 0- 2+
3 56 1731 best-challenger 3
2 898 692 best-challenger 1 0- 0-
1 933 1445 best-challenger 0
3 340 1478 two-passes 1 0-
5 46 1875 two-passes 2
5 182 1761 best-challenger 2 2+
3 82 783 wasted-test 3 0+ 0-
4 145 1312 skip-the-widest 0 0+
5 537 1473 wasted-test 4 1- 2+
2 561 906 best-challenger 3 1- 3+
5 898 1935 wasted-test 4 1+
2 134 1183 two-passes 1 2-
5 362 2055 two-passes 2
5 860 1475 two-passes 4 1- 3-
4 614 1895 best-challenger 2
5 655 1121 wasted-test 0 0+ 0+
2 532 1433 two-passes 1 2-
5 719 1963 skip-the-widest 1
4 509 1336 two-passes 0 2- 1-
2 618 1214 test-the-leader 0 0+
3 586 814 best-challenger 2 1- 3-
2 707 1342 test-the-leader 0 0+
3 920 894 wasted-test 2 2+ 2+
4 294 1634 best-challenger 4 4+
2 127 812 best-challenger 1 3- 1+
4 578 1209 test-the-leader 2 2+
3 280 935 skip-the-widest 3 3+ 3-
5 954 1715 two-passes 2 1-
2 764 1121 skip-the-widest 2 2+ 2-
5 641 1158 test-the-leader 2 2+ 2+
3 228 934 test-the-leader 1 1+ 1+
2 683 1201 skip-the-widest 0 0+
2 46 1122 wasted-test 1 1+
1 915 1678 skip-the-widest 1
3 154 1367 wasted-test 0 2+
5 17 2040 two-passes 4 1-
3 172 692 best-challenger 3 0- 0-
1 133 783 test-the-leader 1 1+
2 718 814 test-the-leader 0 0+ 0-
2 741 1005 wasted-test 0 0+ 0-
1 570 786 skip-the-widest 1 0-
2 169 1676 two-passes 2 2-
4 156 757 best-challenger 1 1+ 1+ 1-
2 793 1499 skip-the-widest 2 2+
2 375 1183 test-the-leader 2 3+
5 765 1077 wasted-test 3 3+ 3-
1 320 600 wasted-test 1 0+
2 472 1026 best-challenger 2 2+ 2-
2 281 959 best-challenger 3 2- 3+
5 915 1937 skip-the-widest 0
2 288 1651 test-the-leader 1 1+
3 742 661 best-challenger 0 2- 3-
4 390 1924 best-challenger 0
3 484 600 wasted-test 2 0+ 2+
2 351 692 best-challenger 3 2+ 2-
2 749 1343 test-the-leader 3 3+
2 744 1674 best-challenger 1
5 467 1505 two-passes 2 1-
4 516 1891 wasted-test 4 1+
1 192 1115 test-the-leader 1
3 111 1588 two-passes 3 0-
5 664 1837 wasted-test 4 0+
1 955 1110 test-the-leader 2
3 902 1713 two-passes 1 1-
4 368 1913 two-passes 0 1-
4 41 600 wasted-test 2 0+ 2+ 2+
5 813 1508 skip-the-widest 0 0+
5 443 1938 wasted-test 2 3+
3 369 875 best-challenger 1 0- 3-
5 405 1767 wasted-test 3 0+
5 204 1103 wasted-test 0 4- 3-
5 809 933 test-the-leader 3 1- 3+ 3+
5 224 1959 skip-the-widest 1
3 394 1462 test-the-leader 1 1+
3 243 1441 test-the-leader 3 3+
2 261 661 best-challenger 2 0+ 0-
2 35 1482 best-challenger 0
5 121 1510 best-challenger 2 0- 1-
1 884 883 skip-the-widest 0 0+
2 993 1336 wasted-test 1 2+
5 947 2117 wasted-test 3
1 673 631 best-challenger 2 1-
4 381 1878 two-passes 4 0+
2 927 1223 best-challenger 3
4 18 1681 two-passes 4 1-
4 674 1203 skip-the-widest 0 0+
3 176 1367 wasted-test 1 2+
2 609 1423 test-the-leader 1 1+
4 554 1336 two-passes 3 1+ 3+
3 585 1164 skip-the-widest 2 1- 2-
5 495 1153 test-the-leader 3 1-
3 948 1496 skip-the-widest 0 0+
3 811 1749 skip-the-widest 2
5 569 1389 best-challenger 0 0+
5 266 1351 skip-the-widest 3 3+
3 675 747 test-the-leader 1 0- 1+
1 721 1523 test-the-leader 0
2 794 1122 wasted-test 3 0+
5 666 2090 wasted-test 2
4 880 1955 two-passes 1 2-
4 750 1495 wasted-test 0 0+
1 13 720 best-challenger 0 1-
2 577 1031 best-challenger 0 2-
5 806 1381 skip-the-widest 4 4+
4 187 1928 wasted-test 1 3+
3 311 794 test-the-leader 3 0- 1-
5 723 1020 wasted-test 4 1- 4+ 2+
4 284 1477 test-the-leader 3 3+
5 279 2106 two-passes 4
4 61 818 best-challenger 3 0- 2- 3+
5 404 1418 skip-the-widest 3 3+
3 419 1082 best-challenger 1 0- 2-
3 961 1110 best-challenger 2 2+
1 811 1643 skip-the-widest 0
5 961 1409 wasted-test 0 0+ 0+
5 619 1306 wasted-test 0 0+
5 547 692 wasted-test 2 0+ 0+
5 307 722 wasted-test 4 3+ 4+ 4+
3 557 661 best-challenger 3 2- 1-
2 229 1522 test-the-leader 2 2+
1 316 1610 best-challenger 1
1 572 696 best-challenger 1 2-
4 305 1812 skip-the-widest 3 3+
4 773 1420 two-passes 2 1- 2+
2 21 1681 skip-the-widest 1 1-
3 368 814 wasted-test 0 0+ 0+
4 604 1282 two-passes 0 3+
3 29 1435 skip-the-widest 1 1+
2 209 600 test-the-leader 1 2- 0-
3 678 844 best-challenger 3 1- 3+
2 934 1103 test-the-leader 1 1+
4 206 847 test-the-leader 0 3- 1- 0+
4 934 1708 best-challenger 3 3+
2 128 1217 best-challenger 0
5 697 2089 skip-the-widest 1
2 335 1153 two-passes 3 1+
4 116 1810 skip-the-widest 4 4+
1 425 1157 test-the-leader 2
5 24 1322 skip-the-widest 3 3+
4 60 1397 wasted-test 1 2+ 1+
2 188 2036 two-passes 0
5 193 906 best-challenger 2 1- 2+
4 507 1767 wasted-test 3 1+
5 424 783 test-the-leader 1 1+ 1+
1 799 1053 test-the-leader 2 2+
3 565 784 test-the-leader 2 2+ 2+
5 955 2025 skip-the-widest 3
3 48 1275 wasted-test 1 3+
2 180 1046 skip-the-widest 1 1+ 1-
4 409 1396 two-passes 3 1- 1+
1 407 951 test-the-leader 2 2+
4 960 1843 best-challenger 1
3 634 1479 skip-the-widest 0 0+
1 969 1055 test-the-leader 1
5 583 1818 wasted-test 4 2+
5 762 1119 best-challenger 2 0-
5 727 1936 skip-the-widest 0
3 246 1700 wasted-test 1 1-
4 622 2011 two-passes 3 0-
4 59 1847 two-passes 0 2+
3 117 1656 two-passes 3 2-
2 868 1183 two-passes 0 2-
3 285 928 best-challenger 3 3+ 3-
1 157 961 test-the-leader 0 0+
2 632 1067 test-the-leader 0 0+
5 41 2039 wasted-test 3 4-
2 469 806 test-the-leader 2 2+ 2+
2 377 1017 skip-the-widest 2 2+ 2-
4 822 1264 best-challenger 3 1+ 1-
4 870 1828 wasted-test 0 1+
3 98 661 best-challenger 1 3- 0-
5 233 1965 skip-the-widest 2
5 303 2053 two-passes 0
5 89 2046 two-passes 3 4-
2 983 1828 best-challenger 1
5 137 1859 two-passes 2
5 605 2058 skip-the-widest 2
4 508 1944 two-passes 2 0-
4 693 2158 two-passes 1
2 916 1719 skip-the-widest 1 1-
4 201 1706 two-passes 4 1-
1 423 661 best-challenger 2 1-
3 25 783 wasted-test 1 0+ 0-
1 824 881 skip-the-widest 1 1+
5 995 1363 two-passes 0 0+ 4+
4 945 1975 wasted-test 3 3+
4 777 841 test-the-leader 3 3- 2- 0-
3 874 839 wasted-test 2 2+ 0-
4 809 1926 best-challenger 0
4 904 1443 skip-the-widest 3 3+
4 948 1228 test-the-leader 1 1+
4 478 1810 skip-the-widest 3 0+
5 993 1665 best-challenger 3 3+
2 473 1028 best-challenger 2 0-
5 767 1244 two-passes 0 3-
4 765 1932 two-passes 1 2-
5 106 1534 two-passes 4 3-
4 120 875 wasted-test 0 3+ 0+
1 743 600 wasted-test 2 1+
3 445 1218 test-the-leader 0 0+
4 832 1738 best-challenger 2 3-
5 40 1995 best-challenger 1
2 480 1019 skip-the-widest 1 1+ 1-
1 974 1538 wasted-test 0
3 236 2103 two-passes 3
4 787 692 wasted-test 1 0+ 0+ 0-
4 444 1375 skip-the-widest 2 2+
5 986 1971 two-passes 1 2-
4 354 1083 wasted-test 3 3+ 3-
5 611 1767 wasted-test 3 4+
5 292 1847 wasted-test 2 0+
5 12 798 wasted-test 3 2- 3+ 3+
3 769 1318 test-the-leader 1 1+
1 711 1686 skip-the-widest 1
4 163 1965 wasted-test 3 0-
5 32 1382 best-challenger 4 4+
1 512 692 wasted-test 2 1+
5 811 1479 skip-the-widest 2 2+
5 183 2053 two-passes 2
3 938 1584 wasted-test 1 1+
3 603 661 best-challenger 1 2- 3-
3 770 1695 skip-the-widest 3 3-
3 886 753 wasted-test 2 1- 3+
1 257 1515 test-the-leader 0
3 346 1157 skip-the-widest 3 0+ 0-
4 389 1514 wasted-test 3 3+
4 752 2108 two-passes 4
1 777 1286 wasted-test 0
5 883 1211 wasted-test 3 3+
4 314 1217 test-the-leader 2 1- 2+
4 845 875 wasted-test 1 2- 3+ 3-
3 953 1658 best-challenger 0 1-
4 975 692 wasted-test 0 3- 1+ 1-
4 373 966 wasted-test 0 0+ 0-
4 640 1258 wasted-test 1 1+ 1+
1 473 1640 best-challenger 0
4 195 1797 wasted-test 4 0+
2 86 1627 test-the-leader 2 2+
1 233 920 best-challenger 1 0-
3 570 1619 best-challenger 3 0-
1 892 913 test-the-leader 0 0+
5 385 1967 two-passes 1 2-
4 963 722 wasted-test 1 2+ 1+ 1+
5 601 1859 two-passes 4 1+
5 259 1911 wasted-test 3 2+
5 859 600 wasted-test 2 3+ 3+
3 936 1872 best-challenger 2
4 375 1708 two-passes 2 1-
4 416 1816 two-passes 1 4+
4 372 844 wasted-test 0 0+ 0-
3 551 1407 test-the-leader 3 3+
2 19 936 best-challenger 2 2- 2+
5 11 1873 best-challenger 1 1+
1 293 1526 test-the-leader 1
5 472 1752 skip-the-widest 4 1+
1 360 1651 skip-the-widest 1
5 665 1459 best-challenger 1 1+
1 147 1572 best-challenger 1
5 341 1720 two-passes 4 1-
4 993 692 best-challenger 2 3+ 2+ 2+
2 205 875 best-challenger 1 2+ 2-
4 778 872 skip-the-widest 3 2- 0- 3+
1 983 844 best-challenger 1 0-
4 169 1967 skip-the-widest 2
1 454 1677 skip-the-widest 0
3 443 1056 best-challenger 1 1+ 1-
3 51 1240 best-challenger 1 0-
4 849 801 wasted-test 2 0+ 0- 2+
5 533 2071 wasted-test 4
4 173 891 skip-the-widest 2 0- 3- 2+
3 159 1435 test-the-leader 1 1+
5 958 1275 wasted-test 0 0+
2 596 1583 wasted-test 2 0+
1 142 885 skip-the-widest 2 2+
2 644 1202 two-passes 0 2+
4 709 933 wasted-test 0 2- 0+
3 523 1686 skip-the-widest 1 2-
5 43 1610 best-challenger 2 1-
4 239 875 test-the-leader 2 4- 2+ 2+
5 93 1966 skip-the-widest 3
4 884 862 skip-the-widest 1 0- 0- 1+
5 959 1857 wasted-test 3 0+
1 659 1021 best-challenger 0
4 842 1863 skip-the-widest 3
4 897 1811 two-passes 0 3+
2 411 1872 best-challenger 0
2 491 1275 wasted-test 1 1+
3 914 1718 skip-the-widest 1 1-
5 329 1821 wasted-test 1 2+
5 244 1964 two-passes 3 1-
5 200 1082 wasted-test 4 4+ 4-
4 311 1028 wasted-test 0 3- 0-
1 267 600 best-challenger 2 1+
5 401 2043 two-passes 4
4 332 1594 two-passes 2 1-
1 726 783 test-the-leader 1 1+
3 138 819 best-challenger 3 3+ 0+
5 578 1128 best-challenger 3 3+
4 602 1951 wasted-test 4 2+
4 136 1624 wasted-test 3 3+
3 589 1595 wasted-test 1 3-
1 311 1139 test-the-leader 1
2 742 600 wasted-test 1 0+ 0+
2 579 1236 best-challenger 0
5 400 2012 two-passes 4 3-
3 303 914 best-challenger 2 2+ 2-
2 603 600 wasted-test 1 0+ 0+
5 118 1542 wasted-test 0 4-
1 729 827 test-the-leader 1 1+
3 516 1651 wasted-test 0 1-
2 119 1527 best-challenger 1 3-
5 698 1732 best-challenger 2 2+
4 264 1602 skip-the-widest 1 0- 2-
3 757 1000 two-passes 1 2+
4 524 1592 wasted-test 1 0- 2-
3 480 783 wasted-test 1 2+ 1+
2 668 1800 best-challenger 2
1 485 1584 best-challenger 2
5 410 1214 skip-the-widest 2 2+
2 901 1651 wasted-test 0 3-
1 519 1516 test-the-leader 0
5 559 1446 best-challenger 2 2+
2 639 600 wasted-test 0 1+ 0+
2 504 1871 two-passes 0
5 442 1998 skip-the-widest 0
5 120 1966 best-challenger 4
5 748 1163 best-challenger 3 2- 3+
2 840 1183 two-passes 2 1-
4 388 1670 two-passes 2 0-
5 96 2086 two-passes 2
4 567 1994 two-passes 3 2-
3 190 1712 two-passes 0 0-
5 797 1315 best-challenger 4 4+
5 680 1915 wasted-test 1 4+
4 117 1987 two-passes 2 0-
5 756 1159 best-challenger 3 3+
5 509 1828 wasted-test 3 0+
3 746 661 best-challenger 0 3- 2-
3 989 883 skip-the-widest 3 2- 3+
1 948 1043 skip-the-widest 0 0-
4 481 1706 wasted-test 1 2+
4 339 2085 two-passes 1
3 312 1425 skip-the-widest 3 3+
5 176 1863 best-challenger 4 4+
3 46 1717 skip-the-widest 2 2-
2 217 1710 two-passes 0 0-
4 126 1767 best-challenger 2 3-
4 222 1949 two-passes 1 3-
2 611 600 test-the-leader 1 0- 2-
2 812 600 wasted-test 2 1+ 1+
3 766 1868 best-challenger 3
5 122 2049 two-passes 1
1 396 1473 best-challenger 1
5 577 1498 two-passes 1 2+ 2-
1 790 1030 skip-the-widest 1 1-
5 777 2058 skip-the-widest 4
3 386 1660 two-passes 1 1-
2 976 1020 skip-the-widest 1 1- 3-
4 988 1415 two-passes 3 2+
1 998 1058 test-the-leader 0
4 816 1831 best-challenger 1 1+
4 455 1797 two-passes 4 3+
2 203 932 skip-the-widest 1 1+ 1-
2 979 2110 wasted-test 3
5 478 1624 wasted-test 0 0+
5 603 1016 best-challenger 3 3+
4 477 783 wasted-test 1 2- 3+
2 520 1590 best-challenger 1 0-
3 696 1700 wasted-test 0 0-
5 435 1631 best-challenger 2 2+
2 874 884 skip-the-widest 3 1- 0+
3 364 1711 skip-the-widest 0 0-
5 38 1694 wasted-test 0 4-
4 83 1733 skip-the-widest 3 1+
4 741 1180 test-the-leader 0 0+
2 206 1336 skip-the-widest 1
4 265 1120 best-challenger 3 3+
5 744 1442 skip-the-widest 4 4+
1 764 1062 test-the-leader 0
4 500 1428 wasted-test 4 0+ 3-
4 259 1387 skip-the-widest 3 3+
2 945 1039 best-challenger 0 2- 1-
5 576 1901 skip-the-widest 3
4 677 1132 best-challenger 0 2- 0+
1 511 1461 best-challenger 0
2 826 753 test-the-leader 2 2+ 0-
4 245 1367 two-passes 1 2-
2 32 1370 test-the-leader 0 0+
2 436 1336 two-passes 2 0-
4 344 1920 wasted-test 4 2+
3 668 1707 skip-the-widest 3 1-
3 910 796 test-the-leader 0 1- 0+
4 452 811 best-challenger 2 0+ 0- 2+
2 518 1198 best-challenger 2
2 197 971 skip-the-widest 3 3- 3+
5 125 2059 two-passes 1
5 427 1466 two-passes 4 2+ 2-
4 793 1001 test-the-leader 1 3- 0- 1+
2 540 1996 skip-the-widest 3
4 713 1428 two-passes 0 1- 2-
5 662 1154 best-challenger 2 2+ 1-
3 829 1073 wasted-test 3 0+ 0-
4 982 1465 wasted-test 0 0+
5 561 1249 skip-the-widest 0 3- 0+
4 840 1183 two-passes 1 0+ 1+
2 340 2058 wasted-test 2
5 931 1524 wasted-test 0 4+ 0+
2 489 692 wasted-test 3 0- 1+
3 842 1704 best-challenger 2
2 857 933 test-the-leader 3 3+ 3+
2 771 661 best-challenger 3 0- 1-
4 45 1858 two-passes 0 4+
2 988 1768 best-challenger 1
1 694 631 best-challenger 0 2-
3 980 1553 test-the-leader 3 3+
3 343 914 skip-the-widest 0 1- 0+
2 189 1183 best-challenger 2 0-
4 744 1858 two-passes 3 0+
3 379 1561 two-passes 1 3-
5 51 903 skip-the-widest 1 0- 4- 1+
2 806 872 skip-the-widest 2 3- 2+
4 275 1767 wasted-test 3 2+
2 913 1468 two-passes 2 0-
5 510 1899 best-challenger 2
5 185 1244 two-passes 4 0- 3-
5 112 2058 two-passes 2
4 878 1472 two-passes 2 4- 1-
4 68 1847 wasted-test 0 2+
3 543 997 wasted-test 3 1+ 1-
5 957 1092 test-the-leader 2 2+ 2+
2 835 1962 skip-the-widest 1
3 996 1516 two-passes 3 2-
2 783 809 best-challenger 2 3- 2+
5 866 1732 skip-the-widest 2 2+
4 308 1804 best-challenger 1 1+
3 92 1564 two-passes 1 0-
3 592 686 test-the-leader 3 3+ 0-
5 263 1062 best-challenger 0 0+
5 851 1709 wasted-test 2 1-
4 204 1932 skip-the-widest 0
5 670 1859 two-passes 4 3+
4 133 1000 two-passes 1 3+ 1+
3 850 844 best-challenger 3 0- 1-
2 121 1691 best-challenger 0
1 578 1140 wasted-test 1
5 779 2108 wasted-test 2
1 35 1139 test-the-leader 0
3 590 1364 skip-the-widest 2 2+
5 948 2054 wasted-test 1 3-
4 565 2086 two-passes 3 0-
2 962 1238 skip-the-widest 2 2+
4 699 1218 skip-the-widest 3 2- 3+
1 704 820 test-the-leader 1 2-
4 63 1311 best-challenger 0 0+
3 531 1710 two-passes 3 2-
3 450 1209 test-the-leader 2 2+
3 541 1645 best-challenger 3 0-
5 595 1615 wasted-test 2 2+
2 493 1183 two-passes 1 2-
2 629 1752 test-the-leader 0
2 276 2049 wasted-test 0
4 72 1130 best-challenger 1 1+
1 887 844 best-challenger 1 0-
3 454 783 wasted-test 3 0+ 3+
1 387 1628 test-the-leader 0
4 287 2019 wasted-test 3
1 30 1561 two-passes 1
5 984 1329 best-challenger 0 0+
4 147 1877 wasted-test 1 2+
5 971 844 wasted-test 3 1+ 1- 2-
4 37 943 best-challenger 4 0- 4+
5 833 692 wasted-test 2 1+ 2+ 2+
4 932 1192 wasted-test 1 0- 1+
5 214 2043 two-passes 0 4-
3 721 2021 two-passes 2
5 857 844 wasted-test 3 4+ 4- 0+
5 677 1978 two-passes 1 3-
3 937 1605 best-challenger 3 1-
1 106 631 best-challenger 2 1-
5 639 1874 best-challenger 0 0+
2 457 1827 skip-the-widest 0
1 491 1528 test-the-leader 0
5 644 753 wasted-test 3 0+ 0- 2-
2 834 692 best-challenger 0 2- 2-
2 75 917 test-the-leader 0 0+ 0+
2 522 1319 test-the-leader 0 0+
2 463 1241 skip-the-widest 3 3+
5 422 844 wasted-test 3 3+ 3+
5 878 783 wasted-test 0 2+ 0+
5 658 1397 wasted-test 1 0-
4 232 1036 skip-the-widest 1 0- 1-
1 908 942 best-challenger 0 2-
3 882 1563 best-challenger 2 0-
1 520 1504 skip-the-widest 2
4 825 1878 two-passes 0 1-
1 670 1617 skip-the-widest 0
1 10 913 test-the-leader 1 1+
1 713 1575 skip-the-widest 1
1 395 747 best-challenger 2 0-
2 505 722 best-challenger 1 0- 3-
4 506 1321 best-challenger 2 2+
4 207 1211 wasted-test 0 0+
4 450 1738 wasted-test 2 1+
4 55 1000 skip-the-widest 1 0- 1+
2 612 722 best-challenger 2 1+ 2+
4 488 600 wasted-test 1 3+ 3- 3+
2 704 1439 skip-the-widest 0
5 415 2075 two-passes 0 3-
5 392 1012 wasted-test 3 1- 3-
2 805 661 best-challenger 0 3- 2-
5 448 1217 wasted-test 0 0+
5 689 2050 wasted-test 0 3-
1 67 1685 skip-the-widest 1
2 863 1115 skip-the-widest 1 1+
3 0 1904 skip-the-widest 1
1 732 1341 test-the-leader 0
5 650 844 best-challenger 2 4+ 1- 2+
1 905 1432 best-challenger 1
3 818 1067 wasted-test 2 2+ 2-
3 785 792 test-the-leader 2 1+ 1-
5 33 1596 wasted-test 1 1+
4 269 814 wasted-test 0 2+ 0+
4 98 753 wasted-test 3 0+ 3+ 3+
1 966 1582 best-challenger 1
1 692 1643 two-passes 0
4 105 814 best-challenger 4 1- 4+
2 943 1296 test-the-leader 1 1+
4 283 1595 two-passes 3 1-
2 49 1156 skip-the-widest 2 2+
2 875 1398 test-the-leader 2 2+
2 719 1524 skip-the-widest 1 1+
1 44 856 skip-the-widest 1 1+
1 196 819 test-the-leader 1 0-
3 719 1599 two-passes 0 2-
2 284 749 skip-the-widest 3 2- 0+
2 900 1720 skip-the-widest 2 0-
5 299 824 test-the-leader 3 3+ 3+
1 76 925 wasted-test 0 0-
2 924 753 best-challenger 0 0- 1-
1 63 1481 test-the-leader 0
2 581 1120 best-challenger 2 1-
4 996 2049 two-passes 1
3 321 1214 skip-the-widest 2 2+
1 27 1124 skip-the-widest 0 0-
4 660 1077 wasted-test 4 0- 4-
5 471 1960 two-passes 0
1 152 844 best-challenger 1 0-
1 841 1672 skip-the-widest 1
5 428 817 best-challenger 3 0- 4- 3+
5 177 2021 two-passes 1
4 149 1978 wasted-test 4 1-
4 13 1326 wasted-test 0 4+ 0+
3 529 1582 best-challenger 1 3-
2 277 600 best-challenger 2 1+ 1+
4 558 1669 wasted-test 3 1-
1 919 600 wasted-test 2 0+
4 17 1306 two-passes 2 3- 1-
4 928 1898 two-passes 3 0+
1 762 970 test-the-leader 0 0+
4 515 1397 wasted-test 3 0+ 3+
5 776 906 wasted-test 3 2+ 2+
2 978 911 best-challenger 1 2- 3-
1 538 1578 best-challenger 0
1 246 1488 best-challenger 2
2 237 1809 best-challenger 0
4 397 753 wasted-test 3 0+ 3+ 3+
1 45 1547 skip-the-widest 1
3 95 1622 skip-the-widest 1 0-
1 644 1585 test-the-leader 2
5 225 1956 wasted-test 0 4-
4 172 1244 two-passes 0 1+ 0+
5 649 1925 best-challenger 0 0+
1 197 1368 test-the-leader 2
2 817 1712 skip-the-widest 3 3-
4 384 1982 two-passes 3 2-
1 456 753 test-the-leader 1 2-
4 185 1189 test-the-leader 4 3- 4+
4 716 844 wasted-test 0 1- 3-
4 940 1693 two-passes 4 2-
1 323 1278 skip-the-widest 2
4 823 1781 two-passes 0 2+
2 703 1669 two-passes 0 0-
5 550 1454 best-challenger 3 3+
2 578 2074 two-passes 2
5 932 2087 two-passes 2
3 482 1395 best-challenger 1 1+
4 617 1367 wasted-test 2 0+
2 28 1466 test-the-leader 1 1+
2 443 1113 skip-the-widest 1 1+
4 926 1254 skip-the-widest 3 1- 3+
5 831 1626 wasted-test 3 2-
5 142 1426 two-passes 1 3-
5 226 1390 skip-the-widest 1 3+
3 332 806 test-the-leader 3 0+ 0-
5 150 1468 two-passes 1 1+
2 331 936 best-challenger 1 1+ 1-
4 238 1925 wasted-test 0 2-
4 425 1840 two-passes 2 1+
1 660 1090 skip-the-widest 1 1-
4 615 1919 wasted-test 2 3-
5 640 1211 test-the-leader 1 1+
2 74 600 wasted-test 2 1+ 1+
3 371 1295 test-the-leader 2 2+
2 228 906 best-challenger 0 2- 3-
4 53 1429 best-challenger 2 1- 0-
3 148 983 test-the-leader 2 1- 2+
2 760 1936 two-passes 1
5 382 1134 test-the-leader 2 2+
3 1 1931 two-passes 0
5 945 1997 wasted-test 3
3 58 1717 skip-the-widest 2 2-
4 11 1516 test-the-leader 2 0-
5 590 1123 wasted-test 4 4+ 4+
2 756 1369 wasted-test 0 2+
1 900 1409 test-the-leader 1
3 374 1157 skip-the-widest 1 2- 1-
4 894 883 skip-the-widest 3 2- 0-
3 524 713 best-challenger 0 1- 3-
4 623 1739 best-challenger 1 1+
2 76 1131 best-challenger 1 1+
3 731 734 test-the-leader 2 1- 3-
5 390 1455 skip-the-widest 2 2+
4 624 1688 wasted-test 4 1-
3 669 767 test-the-leader 1 2- 3-
1 822 1494 skip-the-widest 2
1 366 1371 test-the-leader 0
5 675 2008 wasted-test 0 2-
3 939 692 best-challenger 2 0- 1-
1 277 1492 test-the-leader 0
4 593 2017 two-passes 3
1 540 1576 best-challenger 2
5 684 887 wasted-test 4 2+ 2- 4+
4 470 1040 wasted-test 2 0+ 2-
1 627 1298 skip-the-widest 0
3 481 1669 two-passes 3 2-
5 16 1378 best-challenger 1 1+
4 130 1214 skip-the-widest 4 1- 4+
5 530 692 wasted-test 3 2+ 3+ 3+
4 808 1061 two-passes 1 2+ 1+
1 0 631 best-challenger 2 0-
4 76 1218 wasted-test 0 2- 0+
2 360 753 test-the-leader 0 0+ 0+
2 379 1070 skip-the-widest 0 0- 2-
3 545 661 best-challenger 2 3- 1-
5 74 785 test-the-leader 1 1+ 1+
1 737 1601 best-challenger 2
1 527 1056 test-the-leader 0
4 654 1522 wasted-test 1 4+
1 936 844 best-challenger 1 2-
4 337 1933 two-passes 0 1-
2 352 1700 two-passes 0 0-
4 977 1931 wasted-test 2 0-
4 916 2006 wasted-test 3 2-
4 78 1180 test-the-leader 0 0+
2 259 1126 wasted-test 1 1+ 1-
3 216 1332 skip-the-widest 1 1+
3 402 1176 skip-the-widest 3 0+ 0-
1 102 1340 wasted-test 2
3 514 844 best-challenger 1 3- 2-
4 255 1040 wasted-test 4 1- 0-
3 414 936 wasted-test 2 0+ 2+
4 208 1013 wasted-test 4 1+ 1-
2 662 1220 best-challenger 0
3 309 1710 two-passes 2 2-
3 208 1705 skip-the-widest 1 1-
2 506 1007 skip-the-widest 2 1- 0-
2 842 1220 best-challenger 2
4 830 910 best-challenger 4 0- 3- 4+
5 181 1979 wasted-test 3 2-
3 978 1158 test-the-leader 1 0-
5 903 2089 two-passes 1
2 738 942 test-the-leader 0 0- 0+
2 912 1275 wasted-test 3 3+
4 300 779 best-challenger 1 2- 1+ 1+
2 956 2115 two-passes 0
5 217 2022 wasted-test 4 3-
4 745 1828 two-passes 2 1+
4 34 1935 best-challenger 1 3-
5 173 1852 wasted-test 4 2+
2 828 753 test-the-leader 0 1+ 1-
2 696 871 test-the-leader 0 0- 0+
4 631 1797 wasted-test 2 1+
5 81 1091 best-challenger 3 3+
2 120 967 wasted-test 0 0+ 0-
3 800 1810 best-challenger 0
4 476 1714 best-challenger 1 1+
2 795 1466 skip-the-widest 2 2+
4 111 1252 best-challenger 2 2+
2 544 1275 wasted-test 0 3+
4 722 2018 two-passes 3 0-
1 377 1055 test-the-leader 1
5 248 783 wasted-test 3 4- 1- 2+
2 637 1319 test-the-leader 3 3+
4 865 1951 skip-the-widest 1
3 231 997 test-the-leader 3 3+ 3-
2 677 1869 best-challenger 0
1 501 1047 test-the-leader 1
3 740 814 wasted-test 1 1+ 1+
2 388 783 test-the-leader 3 1- 3+
5 123 1013 skip-the-widest 2 0- 2+
2 254 1702 skip-the-widest 1 1-
1 494 1199 best-challenger 1
5 234 2028 best-challenger 3
3 653 1189 two-passes 0 1+
2 569 1192 skip-the-widest 2 1- 2-
1 805 1308 skip-the-widest 0
4 525 2011 two-passes 0 1-
2 401 1066 test-the-leader 3 3+
4 193 1356 skip-the-widest 1 1+
`,
};

// Written by `npm run mine`. Seeds and ids refer to these lines by number, so a released line never changes.
import type { DataFile } from './data-file.ts';

export const data: DataFile = {
  format: 1,
  lines: `
3 test-the-leader a5g5m1s3 c1q5 i4m4u1 c4k3q3
3 test-the-leader c3e1u1 c5k1s2 k5u2 i4m3s5 c3g1k3q4
4 test-the-leader e3g5k2q5 a1o3q5 a5q2 a5s1
3 test-the-leader a3c2o3 g5q1s1 e2o2q1 a2c2s1
4 test-the-leader a2c5q2 e5g3u1 e3k3o4q2 a2g1m2 a2o1
3 skip-the-widest c4g4u1 e4g5i4m1 e3g3m4u1 a4q1
4 test-the-leader c5g5i4s4 a3i3u1 g2o5q2s5 a5k5s3 g4k5q5
3 test-the-leader a2i1m3o2 a2c5s2 k5u1 a3e4k3s2 k5s3
3 test-the-leader a5e2m1 a2c2o1 g5i5s3 g5i1q1
3 skip-the-widest a5e2q1 a3e5m3o2 a3c3m2o1 a1k2m4s1
3 two-passes c1e4i2u1 m5q1 m3o2u1 c3k1u1
3 two-passes a5u2 g4o4q1u2 e1s4 a3e4g5s5
4 best-challenger m5s4 a1g3i3s3 a3i1k4u1 e1g2o4q5 a2g2m5u2
4 test-the-leader e5i5k2s2 g4m5o4s1 a4e1o2q2 a5i4q3 k3o2q4
3 best-challenger a3i2s1 c4g3i3q4 a5i3k2s4 e5o4q2 m4o5q3
4 skip-the-widest e5k5u1 a5e1o3 c5e3s1 g4m1o5q2
3 two-passes a2u1 k2o4s1 a3c1s3 g1i2s1 e5i5o1s3
4 two-passes i1o1q1 c4g3i2u1 c5g2q2 a5m1s1
3 skip-the-widest a4u1 a1g2i5u3 c2k3o4u1 m5s2 i5s2
4 test-the-leader e4k4q3 c5g2u1 a5q2 i3q4 c3i5m5u1
3 skip-the-widest c2q5 c1q5u1 c3e3s4 a4o1u1
4 test-the-leader c4e5s3 e2o5s1 k2o3s4 c4i3u1 a5k4u1
3 test-the-leader i1k2s1 g3m5o3s3 a3c4o2u1 a3c4e5u2 c1g2o2
4 two-passes o2q1 e3g3o3q4 a5k3o4u1 c5g3u2 i1m1s1
4 test-the-leader i5q3u2 g1i5u1 a5c2s1 a3o1
3 test-the-leader a5k1u1 a3c2u1 g1i4s3 i5o2s1
4 test-the-leader k5m1q2s5 c5g2s2 c3g2q3 a1i4o3s1 k5m2u1
3 test-the-leader i1m2u1 a5c4q4 k4s1 i4q1 e4i4m3o2
3 two-passes m4s1 m5q3u1 e5g1i5u2 c4g3s1u1
3 best-challenger a5e3k1s3 c4e3m3s4 a5g4u4 m1o1
3 best-challenger i2m2s1 a4i1s2 e4g5q3 e5i1o4 c5u1
4 best-challenger c2k3s1 k2o1q1 c3i4s1 c3g5q2 g5k1m4s1
3 test-the-leader a3s1 a5o2 a3q4u3 c1g5u2
3 skip-the-widest a2c2s1 e5o2q1 i5o1q4 e4q1 a1g5s1
4 skip-the-widest a1k2o4q5 a4q3 g3q1 e3g3k3u2 a2c3s1
4 two-passes k3q3s4 a5e2g5u3 c5u1 e1k5u1 a2m1s2
4 test-the-leader a1o5q3 e5s1 c4g4q3 c5e1m4s1
3 skip-the-widest g2i5s3 c5s1 i3o5 i2k3m4q4 a4e5q3
3 test-the-leader g3q1 a3o1 e2i3m1s2 a4m3 e5q1
3 skip-the-widest c3k4s1 e2m5q3 c3g5k1s1 a5i1o2
4 two-passes c1q5u4 a5c3q3s5 c4g4m5s2 a5i2u2 a3e1u1
4 test-the-leader g1i4o5 a4c3o1 g2i5q1 a3g1m1
3 skip-the-widest e5u3 k1m2q1 a4e4u3 a1e1u1 a1q3u2
4 test-the-leader a5e2s2 k4m1s5 a2c3g1u1 a5c4o2u1 a5g5o3q3
3 best-challenger a2i3u2 a3k2u3 o5u2 a2s5
4 test-the-leader a5c2u1 a3e5i2s3 e3k2m5s3 c5m3q5 k1q1s1
4 two-passes a5m2o1q1 g1o3s1 g4k4o4q5 c2q1 a4s1
3 test-the-leader a3c3o4 i5s4 i3s1 c3q1
3 test-the-leader i5s3 c5q2 i5u1 a4q1
3 best-challenger a5c4g5s5 a1q5s2 e4k2u1 a5g4k2s3 a3g4s5
4 test-the-leader e3m2o5u2 e5g1s1 a5k1q1 c1g1o1
4 test-the-leader c3e1s1 g2o3u3 e5q3 g5u1
3 skip-the-widest g5i5u1 c5o3 i5k5m2 e2g2m5o4 a5e5k3q3
4 two-passes a5u1 c5e5g2u3 a2c1i5s4 i4m2o3u1 k2q5
4 two-passes c4e5s2 c5q2 c1m4o3s1 g4k2o2q1
3 skip-the-widest c5e1s4 i3k5o1u2 c1q5u1 a1q1
3 two-passes a5s1 a4o5 c2q1 g1m5q3 a5k2u1
3 test-the-leader i1k3m5s3 a3e5i1u1 a4i3s2 i3q5s2
3 test-the-leader c2i3m2q5 g5i5u3 c5g4k5s2 c3q1 a1c4u1
4 test-the-leader i2k5u1 i5o1s1 i3o4s5 a5o1s1
4 test-the-leader a5o2 e4i4u1 i5m2u3 c4q1
4 test-the-leader k1s1 c1k5u1 c5g2s2 a5e5q3
3 two-passes i2u1 a3q4u2 o2s1 m3u5 e5u3
4 two-passes a5c5e3u3 a5s2 a2c5o2s4 m3o5u2
4 best-challenger a5e1g5u1 a5q3 c3i3o3q1 c5s4 k2o1s2u1
3 two-passes a2u1 c3u2 a2e3i3u4 e1o2s3u5 o5s2u1
4 two-passes g4k3u1 i1o5s4 a5e3u2 i1k3q5 a5e4u3
3 test-the-leader a5u1 e2o5u3 g1k5u2 c3i3o1u1
4 test-the-leader e5k2u1 a1c1e4q2 g3q5s4 g4i1s2
4 test-the-leader k5u1 a2c5s3 i3o4s5 c3q1
4 test-the-leader g2o1s4u1 g5s2 c4k3s1 a5k1u1
3 skip-the-widest g1m3o5s2 a5m1o5q2 e4u1 i1k4s2 a3e5u2
3 two-passes e5o3q1 a2g3s1 a5e2g3o4 c2e5i3q3 k4m4q3
3 test-the-leader g5i1s2 c5u1 a1c1m3 c5g1q2 c2k1o1q3
3 test-the-leader a1i4o5u1 c5i1u1 g3i5u2 c5i4m4o3 c3q1
3 two-passes k5m5o3u1 i3o4 e3g5u1 a3c3e4q3
4 skip-the-widest g4i2u1 e5g2s2 g4k1q4 m2u1 c3e3u1
4 two-passes a1o1q5u1 e3g5u2 a2q1 c5o5u1 e2s1
3 best-challenger a4g1u3 g1o5q1u4 g5u2 e5s1 g1s3
3 skip-the-widest e5q3 e5i4o3q3 a2c2i1q2 i3m3o4q4 a1c3u1
3 best-challenger c5g1k1u1 a4c2e2u5 a5k1o4s2 i4q1s4u5 g4s1
3 skip-the-widest e5m2u2 a1c1s1 m4u1 g2s1 a5c1o3q5
4 test-the-leader a1c2s1 a5g1u1 k3s5 c5i4o3q5 c2i3m5s2
4 skip-the-widest a5s3 i5o1q4s5 e4i5u2 o5u3 a5c4e4u4
3 skip-the-widest g3s2 a3i5m3s2 c5e4i4s4 a5u1 i2o3s5
3 best-challenger i5o2 a5e2k2m5 a1c2o1 a5s1 a2c5m1s2
4 two-passes i2q5s3 g1q4 c4u1 a5e2q4s1 g2i4o1u1
3 two-passes a5g5k5o4 a1g4i3u1 k2o5 a3i2q1 a2m3u1
4 best-challenger c4g4k5s3 a1g5q2 i2k2o5q3 e4k3q4 e4g1s1
3 skip-the-widest a4u1 c2i1s1 i5m2u2 m4o1u1 a3c2o4u1
4 two-passes c4s1 a5e5s3 a3c4s1 i2k1q5
3 two-passes a1s4u1 a5c3m1s3 c4g3q2u2 e3u1
4 test-the-leader a4g4o1 a5e2m2 i1o1 i5q1
3 two-passes c2g5u1 i3k2q1 c3k4u1 a4c5i2o1
3 skip-the-widest c4e5q2 e4m5o3 a3c4o3 k4s1
4 two-passes c4e3u1 a5k3m1u1 c2g3i2s3 e2g3m1q5 k1q2
3 skip-the-widest c5o2s1 k4m4o1q3 e3m2q2 e5i5s4 a3g3u1
3 best-challenger e1g2k2o5 a5c5g1u1 a4c3o4 e5k1q1
4 test-the-leader e1m2q2s5 a2c1s1 a4m5u1 a4i2k1u1 a5i2m3q5
4 test-the-leader c4e5s1 e1o1 a4c4o1 a4k1
3 test-the-leader g4u1 g1k5u2 e3m1q2 a5s2 i4k4o2u5
3 two-passes k3o3u1 a4c5q3 g5i1q4 a2i5u1
4 skip-the-widest c4e1q1 a5q1 g4k3m4o1 g4k4s1 k4m2s1
4 best-challenger i2k4o5u4 a5m5o4q3 a4c3k5s4 a5g2u1 a5c3g4s2
4 two-passes k3o4 a4c2m3u1 i2q1 c4s1 c2e4o5
3 best-challenger k3q5s4 c3k1u2 c5u1 a5c3m1s2 a4c5s3
3 skip-the-widest a1c5g4u5 i1m3s5 c5i3u5 c1q2s3u4
4 test-the-leader a5g5s3 k3s5 c3k5q5 a2e5u1 a4c3s4
4 test-the-leader c5g5q4 g2k1q4u2 g1i5u1 e5q2
3 two-passes a4g2i1q2 c5e1q5u2 c1g4q2 o2q1 c5e5u2
3 skip-the-widest c5q2 c5s1 a1g2q2 k3m1q4
4 two-passes a4e1o4q5 e4g2k3u1 e4u1 k2s1 o1q1
4 skip-the-widest e5k5m2u1 i1k3o4 a5e3g4q2 a5o2
4 skip-the-widest c4e5q4 c2e2i3s1 k5m2u1 c3o4 m3q1
4 two-passes g4m5o4 c3e1m3 c5e4s1 a1c4o1 e5q1
3 test-the-leader a3e1s1 e2m3q4s1 i4k5s3 c4i1m1u1 e5u1
4 two-passes a3c5o5s1 k4m2o1s1 a2m5q1 c5g5u1 a2e5i2s2
4 best-challenger a4k5o5u2 m4s3 e3i4u1 c3g2k2s2
3 test-the-leader a1c3m3s1 e1q3 c3s1 e2i3m3q2 c4u1
4 skip-the-widest i1q2 c5s1 a2q1 a5c5o2s1 g3m4s1
3 test-the-leader m3s1 e3o1s1 a2e4q5 k1q1s1 c4e4u1
4 test-the-leader a5s1 a5g3q3 a5e1m1q2 i1o1q1 g3k3m5s1
4 skip-the-widest a1m1 a3g5q1 e1i2k4q1 c5e3g5o4 k3o1
3 test-the-leader a3s1 e3g5u3 a3q2 e3m1s2 a2o1
3 skip-the-widest c4e5s3 e5u1 g1k1u1 k1o4s2
3 wasted-test i5k4o3 c3e2m5 a3c2q1 c3o1 g3q1
4 test-the-leader c4e1k1q1 c5i2k3u1 c5o3 i4o3q4 e4g4s1
3 skip-the-widest a2i4k4o3 c5q1 a4c5e5o4 e4g5k4 c1e2o1
3 two-passes e2m5q1 a5i1m2 e2g5k5q2 c3o1
4 two-passes a5g5i1u3 c1s5 a4c5s4 e5m4u1
4 best-challenger a1g5k4u1 a5e2m5s2 e3q1 e2o5q5s1 a5g4k3s2
3 test-the-leader g2i3s1u1 a5k2m1 a2c2q1 g5i4m2s1
3 two-passes m4o4s3 i5m1s2 c1g1q2 a4e2g3u2 e1i2u1
4 test-the-leader a3e5k5o4 a1c5g1s1 c5e2q2 g1q2 c3q1
3 wasted-test a5e4m2s1 c4m1 i4m5 c5e2q1
4 two-passes m1q5s2 e5k5m5u3 a5e4q1u3 e4u1 k3q4u1
3 skip-the-widest i3o4u4 a3e3s2 c1e4g5u2 e3i2s3
3 skip-the-widest c2i5u1 a1m2 g3o1 c1k5o2
3 two-passes a3c2s3 a4i3u1 i1s1u1 g3m4o1u1
4 best-challenger c1g2o1s1 c2e5s1 e1m4o3s3 c5g4u1
3 two-passes a4m3 a4g5o1 g1i5o5 a5m3
4 test-the-leader a3i2m1o1 c1o4q2 a3c3q2 c3e3g1o4 i5s1
4 skip-the-widest a4c3g5s2 e5g2m3o5 c5s1 g5k4s2 c1m5o5u1
4 test-the-leader c3g2i3q3 a4e5i4u2 c5q3 e3o4q5u1 a5c1q2
4 two-passes a2e4s1 e3i1k5s1 a4o1 c5o2 c1k3o1
4 two-passes c2g2s1 m1o3 a4c5o3q3 a3e3i3u1 e2i5q4
4 best-challenger k2m5s1u2 a5q4 a2c3i2u1 c1e3g4s2 i3k2m3s1
4 test-the-leader e5g4m4q5 g5u1 a1o2q5s4 e1i5q5 c3e3s2
4 test-the-leader a3k2s1 a5u1 g2m5q3u4 c5q2 a1k1q1
4 skip-the-widest a4g3q3 e2m1o2 k5s3 a4c5e4u1 a4g3u1
4 test-the-leader a5m2 e5g5i2s2 c3m1 g5m2q1s2 a5c4o2
3 skip-the-widest g4k5m5u3 c5u3 g1u2 a5u2
3 test-the-leader a5c1o2 g4u1 a5e5g3s2 g4q3 a5i4m5
4 test-the-leader g4i3u1 a1c5m1q1 i5s1u3 a5e4m1s1
4 test-the-leader e1i1m2s3 e4g2u1 c3g5m2s2 c4g1o4 a4c1i1q2
3 skip-the-widest i1o3q4 e4k3s1 a3c3i5u3 c1q5 a2c1g5s5
4 two-passes c4g2u1 c4u1 m3q5 c2i1m5u2 c2o5q4
3 test-the-leader a1c3g3m5 a2c1e1q1 g2i2k5s3 i4q1 a1e2o1
3 skip-the-widest a5o2q2 e5s3 g1m1q1s2 c3e4u1 c2e1k2q2
4 skip-the-widest a4e5k1q4 e5s1 c4m4o5 a5c2u1 k5s3
4 test-the-leader c1q3s3 a5e3g2u2 a4c4q1s2 g4q3
3 best-challenger c3s1 i1m5s3 e4g3m3s2 a2c5g4u5 m3q1
4 skip-the-widest i2o5s5 g3o4u1 a3i4u1 a5g2q1 a4g5m2s3
4 best-challenger a3i3m3u1 g1i1m4o4 c5o2 a3g4q1
3 skip-the-widest i2s3 a1e3g1u3 i5o4u2 a5m4u5 i2s4u3
3 skip-the-widest m4o1q2 k2m5o4q2 g5q2 a4s1 e3i5q3u1
3 two-passes a4u1 e3s1 c2o1 k5q2 e4i1m5o2
4 test-the-leader i4k3s1 a3c5i3q2 i3q4 a3e4g3u1
3 two-passes c5g4i5u2 a3e4m2q3 m2q1 c1i1q1 c2o4q1
3 skip-the-widest a4c1i1s2 m5o4q4u2 i3s2 a1c4u1
3 skip-the-widest m5o2 a1o1 c4i1k5q3 c3e1g5u2 c4e4q5
3 skip-the-widest c1m5o2 a5c4o4 a2g4i3s1 i5k1m1s1 e5k4m5q1
4 test-the-leader a1g5s1 g5q4 a4c5o2 c3e5s1
4 skip-the-widest g5k4m5u3 m3q5 c5e1i4s4 c5u1 c2i4o5u2
3 two-passes c4g3i3s3 e1g1i4q3 a4i1q3u1 o5q1 a2s1
3 skip-the-widest a1q5 a2e3k4u2 a5i3s1 a5q2
3 test-the-leader e3i4o1s2 a5c2q5 k4o1q3u1 k4m3u2
4 two-passes k1q1 c4g5m4s1 c2e2s1 a1i1q1
3 skip-the-widest a3q2 c1e1g1s1 a5o3q2 e2g5k2u3 k2s1
4 test-the-leader c5s2 m1s1 e2g3s1 m5u1 a5i5q4
4 two-passes a2c3s2 c3e1u1 k4m3s1 c1o3q3u3
4 two-passes g1m5u2 a5g3i2u2 a2g2u1 e4o2q4s3 m2q3s3
4 test-the-leader a5s1 a4g1i2q2 g3o2 c5e1q2 g3o3q5
4 test-the-leader c5u1 g5k4o4q4 k1s1 a5c4o3u1 a3s1
4 skip-the-widest a4c3g2s2 a5g1o5q4 i2o5q1u3 c3k3m2u2 e5u1
4 skip-the-widest m5o1q3 c4e1s1 a2g3q2 e5k2m3s2 c2k5q4
4 two-passes i3o2s1 e4u1 a4e3i4u3 m4s3 a2c5e5u2
4 test-the-leader a3k2s1 c4g3u1 a2q1 g3m5q5s4 a3e2m5u1
4 test-the-leader e4g4s1 c5o2 g5o5s4 a3e1q1 c4g5i5s2
3 two-passes e1q5 k3q1s1 a5g4s4 a4u1
3 test-the-leader g3o1 i5s2 a5q2 c3o5q5s1 a5c5g5u3
3 best-challenger m4o1s1 a4c2u1 m4o3q2u4 g3s1 a5e1q1u3
4 skip-the-widest c1o5s3 e5q4 a4e5k1q3 a3e4i1q5
4 two-passes c1q5s4 g4u1 c5o3s5 g4k4o1u2
4 test-the-leader c3g2s2 a5m4q2 a2e4m1u1 c1e4o1s1 i3s5
4 test-the-leader m1s1 a1e4o4q3 c4k5o5u1 c4e2q1s2 c4e5g2u2
3 skip-the-widest e3s1 g5i2u3 a3g3q1s1 k2s1 i4o2q3
3 best-challenger i1k2s1 m2q3 a4e5u2 c3e3m2u3 e3k3o4u2
3 test-the-leader a3e3o2 a5m4 g5k3s3 g4s1 a5e5q2
3 test-the-leader m5u1 a4i2o5s1 m2u1 a5s1 c2g4k3u2
3 skip-the-widest i1o5u3 g3k2u3 k3s5u2 a5c1u3 e5k5o1u4
3 two-passes g3i4m3q1 a3c3s1 e4m5o3 a4e1i3q1 e3o1
3 best-challenger c4e5k2s3 c2s1 c3o3q1 a1e4g4s1 k5s2
3 skip-the-widest o4u1 a1c3e4u2 g4k2s3 m5q2s2 k3m3u2
3 skip-the-widest e5q3 c3e5i2q3 c3q1 i4q5 a5s1
3 skip-the-widest c1q1 g1i4s3 m5o2s3 a5c3u2 e5g3o1u2
4 test-the-leader e5q1 c5e5g3o4 e4i3s1 i3s2
3 best-challenger c3s2 a5c3i2s3 c5u1 k4m1q4s5
3 skip-the-widest a5s2 i4m3q1u2 m5q4 a4u1 k3o5s4
4 test-the-leader a1c3m5o3 e5i5q3 a2g4s1 k4q3 a3e4m5s1
4 two-passes a4c5m2q2 e1k4m3u3 c5s1 a4i4k3u1
3 best-challenger c5k1s2 e3g4s1 c5s3 e3s4u2
3 test-the-leader e4g5u3 e3g1i3u5 a4g5s1 a3q1 a5u1
4 test-the-leader c4e3s2 a3c4i4u2 k4q3s5 c2i3s2 k3o2q1
3 best-challenger a3o5q3 e2k4o4s1 m3s1 a1e2m1s1 i5q3
3 two-passes g2i5u1 i1k5q2 a1e5o2q1 g4o3
3 test-the-leader g2m4q1 a3c4e3o3 c3e3g2q1 g1i5o2
4 test-the-leader g1o4s5 a2i4o5u1 a1g2s1 e3m2s2 a2i3u1
4 test-the-leader c4i3u1 g3i4m5s2 i5k5q4 c3e3q1s1 e1q5
4 two-passes c4s1 a1c4e1q3 k1m4s1 c5e2u1
4 test-the-leader a3q1 a1o4u3 a5u1 a4k2m4u1
3 test-the-leader a3o1 i3q1 c3e4k1q2 e2m5q3
4 best-challenger e3g5s2 c3g3i1u1 k4o4q2u3 c5e4q5s2
3 test-the-leader a2q1 c5i4m3q5 e5i1s2 i4o1s3 i5u2
4 skip-the-widest k2o1 g1k2m5q4 a1e1q1 c2e2g4u1 a4e5m4u2
3 two-passes a3e2o1q2 e2g1q4s5 a5g4s2 c5g4s1 a1c5q1u1
4 test-the-leader a2g3u1 c5e2k1q5 k2m2q1s4 c2g1q1s1 a1c1g1s1
3 two-passes i5o3u1 c4e2g5u2 g3s1 g1q3 c5e5g2q2
4 test-the-leader c4g3m3o4 c5q2 i4q5 c4k4s1 c4e5g5u2
3 test-the-leader c4m1s2 g2q5u3 k2m1u1 c5g5u3 i5u1
3 two-passes k1m4o3 c4k2q1 c4e3s1 a3e4o5s2
3 wasted-test e5i5m1u4 a3g4i3u2 o5u1 k1q1 g3s1
3 skip-the-widest c3e2q3 e1o2q1 a2q1 e1i5q3
3 skip-the-widest g5m3u1 a3u1 c4g3i1u5 a1o1s4u4
3 two-passes a5c4s2 c1e2k5q4 a4c2u1 e1o4 a5q2
3 test-the-leader g3m5o3 i5o2 c5e5g5o4 a3e3g4q1 e4m1
3 best-challenger g3i2o1 a5e4q5 i2m5o2s1 a5s1 a4m1q1
3 best-challenger a5q2 a4i1s1 g4s3u3 a3c2s3
4 skip-the-widest c5q1 c5o2 i5m3s1 k4o5
4 skip-the-widest a5g5u1 i4s1 a5u1 g1k4s3 c1e3i1o4
3 best-challenger e2q4s3u2 a2c5g3u2 c2e1s2 c3s1
4 skip-the-widest c5m4u2 a2e3u1 e2o5u1 a2s1 o4q3
3 skip-the-widest c3o1s1 m4u1 c4m2s1 k5q4 g2s1
4 two-passes a3i1k4u1 a1q5 c1g3u1 a4c4g3s4
3 best-challenger a5q2 a2c2e2s1 c2k3s4u4 c3s2
3 best-challenger i1s2 a4c3e2s3 c5e2s1u3 e5u1
3 skip-the-widest c5m3u4 i2s5u2 g2s5 c1g4u3
4 best-challenger a2c2m4q5 m5u3 i5k2u1 c4e3u1 c2e4g4s3
3 test-the-leader e4u1 i5u2 c1i2o2s3 c5m3q3 e5s2
3 skip-the-widest c3g5s5 e4m5s4 g5m5s1 c1q4s2 a2i4s2u1
4 test-the-leader i1m3s4u1 e2g1i4s2 i5o4s2 a4g1s2 a1c5i4u2
3 two-passes a2s1 g5i1o1u1 c5e4q5 c4k1q3 i1m2s1
3 test-the-leader m3u1 c3i2k2u2 k3o3u4 c5s4
3 skip-the-widest a4s1 c5q3 c1o4 c1k4o3
4 skip-the-widest g5u1 i1m2u5 e5s3 g2i4q5u1 c5g4o5s3
3 test-the-leader c4u1 i3m1o2s2 e5u1 i3k3s2 e3q2
4 two-passes c1e2q2 e5g4u2 c1o1 e1k2m5q5 g4k3u1
3 test-the-leader e1m4q3u3 c5e4u2 c4e1m1u1 i2k3m5u3
3 skip-the-widest c1o2 c4g4o1s3 i4s1 a3c2u1 i1m4s1
4 two-passes a1g3s2 m5o5s5u2 a4m2s3 g4i5u2
4 skip-the-widest c4k2o5u1 g3i3q1s2 c4i1s1 k3m5q3u3 e5u1
3 best-challenger c5i4s3 a1e1g3u1 m4o4q3s4 c3e3q2u2
3 test-the-leader k4u1 a3e1q3 c4i4s1 i5m3q5s3 e4u1
4 skip-the-widest e5m5o2u2 a5e5s3 a5c2u1 i1q2s1
4 test-the-leader k4u3 a2e4g5q3 a5e5o1q4 g2k5u1 c4i5u1
3 two-passes i2m3o4q1 c4u1 i5o4 c5u1
3 skip-the-widest a4u1 c5g1s2 e3g1s3 o3s1 c4k2q5s1
4 test-the-leader a4q1 a5c1o2 g5m1q1s5 c4g3u1
3 two-passes a5i3k2u3 c2i2q5u3 o1s1 c1g1u1
3 test-the-leader g1i2s1 a4c5o3s1 e4k3o5s5 c5s1
3 best-challenger a1g3s2 a1g5u2 a2i1u2 a1s5u2
3 two-passes k5m2u1 i2m2o5 g4k4o5q1 c3i4u1 a3e5m2q2
4 test-the-leader a1e1o5 e3q1 a1m3o3q4 c4i5u1
4 skip-the-widest e1g3m5u2 e1g3k1u1 g1m1q5u1 g3o5q5s1
4 test-the-leader e4m1o3q5 e4g4u1 a3o1 a5c1e1o2
4 test-the-leader e5i1q1 c5o1 g2i3s3u1 g5i2u1 a4c4i1s1
4 two-passes m2q5 a2e2i3u1 e4k2q5 a4c5g4u3 a4q2u1
3 test-the-leader e1g5q2 a4c5m3 e4i5s4 a5e4s1
3 test-the-leader g5k2o1s4 a4o3 a5u1 c5q2 g3i3s2
4 two-passes c4u1 a5g1s2 c1e2m5s3 e2o4s5u4
4 test-the-leader g1i5u1 i3k1s3 a1g3o3 c5e5o1s2 c5e1q3
4 two-passes c1q4s2 c4e5k5u4 c2g2u1 a1c3o2q2
4 skip-the-widest a3k5s4 m1o5s2 i5m4u2 c2m4q5 e5u1
3 test-the-leader g2o1 e1k5u2 a5e4g2u1 a3o1
3 skip-the-widest c5o1u1 c5u1 g3q5s3 i5s3
3 two-passes c1e5s3 i4k3s4 e5s3 g2o1s5
3 skip-the-widest e4g5u4 a5g1m5s5 a4g1i1s2 m3o4
3 wasted-test g1m5u1 a3c3e4q2 c2q1 a5e2u1
3 test-the-leader a5q1 c2k2m2u1 a2c5o2 e5o1q1
3 skip-the-widest c3g3s1 k2m3s2 a5i1m1q2 g3q2
3 skip-the-widest a1e2s1 e5s3 i1k5o3q2 i3s5
3 two-passes c2e5g5u2 c4g3s2 e1o5q1s1 i2q1 e2i3o2q3
3 test-the-leader k3s1 c5i3o4q2 g3q1 i1k5o2s4
4 test-the-leader i1m3s3 a5k3s3 c1i4o5q2 c5u1 g2i5s2
4 two-passes a1c4i4q2 c5g5s3 a4o3q4 g1q5 c4s1
4 test-the-leader e1g2s1 k5u1 a5q3 c1o2q2s4
3 skip-the-widest c3s1 a2e5q1 c4g3k5s5 a4e3k4q4 c1q3s2
3 two-passes a4e4k2u3 c3e5q5u4 a4e5q4s2 i2u1 i1s4
4 two-passes a3e5s2 a2i3q4 c4g4u1 i2q5
3 skip-the-widest a5u1 g1m5o5 a5e2m4q4 a3c5u2 c5g3q5
4 two-passes e1i2s1 c5u1 c4m1u1 c1o3s5
4 two-passes a4g3s4 c3e5q5u2 a3e5i4u3 m4q4s5
3 skip-the-widest g3s5u5 i1m2s1u1 c5g2u4 e3u2 a2e5s5
3 test-the-leader a4e3q2 k5q4 k4s1 c4q1 e5m5o4
3 test-the-leader i5s2 g4m4s5 e2g5s2 a5q2 c3g4o5
4 two-passes o1s1 a5o1q4s4 e5i1k4u2 g4u1 a5u2
4 test-the-leader i4o1q5u4 a2e5s2 c1e4u1 a5k3q4 a3e3q4
4 skip-the-widest c5o2 a5c2g5s1 c4e3m2q1 e5i4m5s2 k4m5u1
4 two-passes a5e2i5o3 e4q1 c1g4i2q2 a1k2o5q2
3 test-the-leader m5s2 a4s1 a3i4m1s2 m4q1s2 i4q3
3 skip-the-widest e3i5u3 o2u1 i5u3 k2s5u1 c5i2s5
3 skip-the-widest g1s3 k1o2u2 a5c3u4 c3k5u5
3 skip-the-widest g3o1 k5q2 e5g5u1 g5o2q1
4 skip-the-widest k3m1s2 e2o5q1 a5u1 a3c2s2 a5e3k5u3
4 test-the-leader e2g2k2s1 i5m4s5 c5o3 c4g5k2u1 c4g4i1s1
4 test-the-leader a4c5s4 k3s4 c1e5g5u2 c5q2 i4m4q3
4 skip-the-widest g1m4q1 c1g5q1 e4g4i4u1 i4k2s1 g3o1
3 best-challenger c3e3i1u3 k2m5s3 a3m2q4 a1c1g1s1
3 two-passes c4o3u2 c5e5k4u4 e2u1 g2q1 o5s1
3 test-the-leader a3q1 k3u1 a5g4q3 k5s1u3 c3e3g4s2
3 test-the-leader a5c3m5 g4q1 g2s1 c3o1
4 skip-the-widest i4k1q5s4 a5s1 i5m4o1s2 a4q1
3 best-challenger i3m5q5 c2m2u1 a1g5u1 c3q1 c5u1
4 two-passes c5s1 g2k2q5 c5e3s2 a3e3g4s2 e5o4
3 skip-the-widest a2s5 o5q1u2 c3g2u3 a4c3k5u5
4 test-the-leader a2e5o1s2 k4o2s5 e3i4s2 a5g2q5 a5c5e4u2
4 best-challenger c4g4i5s4 g1o4s4 a2e5u1 c2o4u1
3 best-challenger a3k2q2 a5u1 a4c1i1s2 c5g3s2 k1m1
4 skip-the-widest a4i4k5s4 e1i3o3u1 k1m1q1s2 g3i3u1
3 skip-the-widest c3m4o1 c2o1 g1i5k4u1 k5q1
3 test-the-leader a1c5q1s1 e5u1 k5u2 a1e1q1 k5o1s4u1
4 best-challenger i1m4s1 c2e2g3s1 a2g4m3u1 e4g5s1 c5e5q3
3 skip-the-widest m3s4u3 k5u3 a5e2i3u5 o2u1
3 test-the-leader i5u3 a5o2 a5s1 g3i4k5s2
3 test-the-leader c4u1 a3o3q2 k5u2 k4o1s3 e5s2
3 two-passes c4u1 a3s1 i3k2u3 a2c3q2 a5q3
4 test-the-leader g3q1 a1c1q1 c3g2o2q2 c5e2u1 i4q5u2
4 two-passes a4k2u1 a1e3u1 i1o4s5 i2m1s2
3 skip-the-widest g3s1 i5s3 c1o3s5 c4g2i3s2
3 two-passes g5i5m5s1 a3c4u1 c1g1k4u3 a4q1
3 two-passes a5s1 i2u1 c5e1g1u1 g5i1o4
3 best-challenger a3c4m5 a5o1 i5m2 e3m1
4 two-passes c4s1 i5q1 a2e3q3 k2m1q5 c4e3g3s3
4 test-the-leader c3g5s3 m5u1 m1s1 e3g2m5s4 a2g4i4s3
4 test-the-leader e2m4s1 c4g4s3 k2m2s3 a5c5k2s3 c2e5u1
4 skip-the-widest e5g1o1 a5m2 e4g2o1 i3m4 g4k5s1
4 test-the-leader c1g2q4u3 c3q1 e5u1 a5e4q1u1
3 wasted-test c1i4u3 k2s5u2 e5i1s1u3 a5e4q5u1 e1s5
3 skip-the-widest e1g3m3u1 a2q1 a4s1 e1o3q2
3 test-the-leader e2g5m1o1 g5q3 a5e5g5m2 a4o1
4 two-passes e1m3o2s4 g5s1 e4s1 a2o4s1
4 test-the-leader g1o2s2 a5c4o2s2 a5e2q5 i5k2u1
3 two-passes c4k2q5 k4o5s4 c4u1 a4e3g1s3 c4e2m1u2
3 skip-the-widest a5g3k1u5 i2s5u4 e2i3u3 c3i4q5s4 o5s4
3 skip-the-widest a5i1o2u1 k3s2 c2g4u1 c3e3q4
4 two-passes a3c2e1m4 a5c1e2o2 c4g5k4q1 g3i3m5o2
4 best-challenger g1q3s2 c2e1s1 e5s4 e1g4m1u1 g2i1q3
4 test-the-leader c3q2 i4s1 g2k5s1 a5g5k1u2 i3o4s5
3 best-challenger a2e2q1 e1k5q2 a1e4g4s2 a5i4m3q2 a3o2
3 skip-the-widest e5u3 a4g2k4s5 a4e1u2 i3m1u2 c1s5
4 skip-the-widest c2e5q3 g1i3m5u1 e5s1 i2m4q4s1
4 two-passes a5c5u3 a4u1 a2o2s1 m3o4s3 a2k5s2
3 test-the-leader c1g3u1 k5m5o3u3 k1m4u3 g3s1
3 test-the-leader e1k5s2 c3g2i3u1 g3q1 g1k4m1u3 a5i1q1
3 two-passes k3o5 a2e2g5s3 g1m4s2 a5c4g4u3
3 test-the-leader c4e2k5q4 i5k1u2 a1e2s1 i5u4 a4u1
3 skip-the-widest c2e1g2s3 c5e4m5s3 a4k4o1u2 c1q5 e1g3o3q5
4 test-the-leader c3k4o4 a3c2e3m3 a4e4q1 a4c1o1
4 skip-the-widest a3c2k3u1 g5m5o4u2 c2o3s1 m5o1q5u1
4 test-the-leader e1o3q3 a2e1i3s1 a5g2m4u1 c1e5i3q3 e2m5q2
4 skip-the-widest m5s2 a4c4k5u3 k2m3s2 a3s1 a3c3g2s3
4 test-the-leader a5e2k5s1 a1e1k5u1 a1o4q2 a1c2e4s2
3 test-the-leader i5s3 a4q1 g3i4m2s1 a2e2q1
3 skip-the-widest c3e5u5 g2o5q4s4 e1m2s3u4 e3u1 a5e4o2u4
4 two-passes e3i1q2u1 g5i5k3u3 c3k4s3 o3s1
3 test-the-leader e1i4k5u3 c1o2s2 c1e2s1 a5c2q4
3 test-the-leader e3s1 a5c1s1 a5q3 e2i1o4s5 i5k2u2
3 skip-the-widest c3g5o5 a4e2g5o4 k4q1 c4e4s1
4 test-the-leader g5k3o5u1 a3g5i4u1 a3m1 c5k1m1
4 two-passes g4m3o4u1 a1e3s1 a5c4g5s3 c1o5 g5q2
3 test-the-leader i1k2u1 c4q3 a5e3q1s2 g5m3q5s4
4 test-the-leader g5m5q5s4 a5s1 a5q2 c2i1q1 e1i5u1
3 two-passes a3g5s3 c3e5q3u2 k5q4s5 k5m5q4 a2c3e4u2
3 test-the-leader e2g3o5s2 c3o2 c2g4u1 g3s1 a3g3q2
4 test-the-leader i5q1 e4o1 i5m2q3 a5e4q1
3 best-challenger c4i5u1 m5s1 c2g2i3q4 e2i5q2 g1k4o5
3 skip-the-widest g1q2s1 c1i5k3s3 m1q5 g5u1 i5s3
3 wasted-test g5k5u3 g1s5 i3m5s3u3 i5q1u2 a1c3k4u2
3 test-the-leader k5o4s2u5 e3g2u1 g3i4s2 k1m2u1
3 two-passes a2c5q2s1 i3q1u5 c5k1o4s1 a5c3s5
3 best-challenger c3s2 g2m1q1 a5c5e2u2 i2m3s5u1
4 two-passes a2e2u1 m3s4 a2g4q5u2 a4c1u1
4 skip-the-widest i3k3m3u2 m4s3 g2k5q1s3 e2i1s1 c5u1
4 test-the-leader k3o1q1s1 c3i5o4 a4c2s1 c4e3q2 c4e4m4o5
3 skip-the-widest e4i1u3 a3i3m4s4 i1s3 a5g3u4 k1q1s1u1
4 two-passes a3o1s1 a1k4s1 c4s1 c3g2m4q4 k2o5s2
3 test-the-leader a5c2k3u2 c5e5s3 g2q4s1 k3s1
4 test-the-leader i3q2s4 a2m2q1 a2e5m1s2 e4k3u1 a1c4q3
4 test-the-leader c5g4k4s2 a3o2 i5o5q1s3 i5q1 c4g1k1o1
3 test-the-leader i5s1u1 c5u1 c3q1 i5k3s3u3
3 skip-the-widest c4u1 a4o1u1 m5o2q1 e1i5k5u4 i1m4o4u2
4 test-the-leader e4k2m4q5 a5i1o1 e5g2q1 c2e2o1
4 skip-the-widest c5q1 g3m4o3u1 c1g1q1 c5m5o3 g2i3u1
3 test-the-leader e2g1q1 k4s3 a3g3q4 k3s1
3 two-passes a4q3 c1i4k2s2 c1e1s1 m4o2u1 g3k5q5
4 test-the-leader c5e5s3 c4g3q5 g4m1o4q2 a3i4u1 k4q2s5
3 skip-the-widest a5q2 a5g5s2 k2m3s3 c4g4m5s4
3 best-challenger k5u2 a4i2u1 k3o1 c5s4 a5c4o1s2
3 wasted-test a3e5k2q4 i1q1 k1q1 g3s2 e1q5u1
4 test-the-leader c4e5m4q3 g3m1q3u5 c5q2 g2i2u1 a3e3s1
4 two-passes c4s1 e4i3s1 m2q1 a4e5m3s3
3 two-passes i5k2m1u2 i3k5q1 e1m1s1 m3o1q1u1 a2u1
4 two-passes k3m3q4u4 c2i2o5q3 c5i4u2 c5e1i2s1
3 test-the-leader a1c5m2 a5o1 e3i3o4q1 g5m1s1
3 skip-the-widest e2i5o1 a2e5g1u1 a4i5m3 a2m1
4 skip-the-widest c5e2s2 k3m5u5 c5i2u1 g5i3o5s3
4 test-the-leader c5o1s1 i1k5u1 a4g5s2 e4g2m5q1 i3o5s4
4 test-the-leader a5c4s4 k3o1s1 m1s1 a3e2u1 c1e4i2s2
3 skip-the-widest c1e4g1o4 c5q1 c3e3o2 g2m5q2
3 skip-the-widest a2i1m5q2 e5q3 a3c4i5u2 e1o2q1
4 skip-the-widest c3i5u1 a2g5i4s5 e5o2q4 m5o4s5 g4k4m5u3
4 skip-the-widest a3i5m1q3 k5u1 k1o4 a1c2i5u1 i3m4o3u1
3 skip-the-widest e1i1u1 a4c4k5q3 c3e3s2 m5o5u2 a5u1
3 skip-the-widest c3q1 c3k4u1 a5s1 g4m5q5s1
3 two-passes a5e5m3s2 c1q2s2 c4e4k3q5 a3e3s2
4 test-the-leader a5q2 c1g2o4q5 g3i4u1 c1e4g2q3
3 test-the-leader c1i4o1 k5s3 c5q2 k5u1 a4s1
3 test-the-leader e1g4i5q3 c5i5u1 c1e2o1 a4e1s1 g5m3o1q1
3 skip-the-widest g2i3u3 c2s5 a5g2i4u2 m3o4q5u4 a1c3i2u2
4 best-challenger a4g5m3u1 c1k2m5s1 a2c4o5 a5i4s2 e3q1
3 test-the-leader c5u1 g1i3u1 e4s1 c1i5o3s2 c3i1k2q1
3 two-passes i1q4s4 i3m4u2 a1k4q5u3 g1i1u1
3 two-passes k4o1q4 k5s1 c5i2u1 a5k5u2
4 best-challenger a4k1o2 i4k3m2q2 c5g5s1 c2e5i3s1 i4o1
4 two-passes g1k1s4 a2c1g1u1 e4s1 e5s3 a5k1o5u1
4 skip-the-widest c4e2u1 a5i2s2 k5o4s4 a2e5m5u2
4 test-the-leader g1q1s1 a5g2q2 e4g4i1q3 c1g2i4u1
3 best-challenger c2e2i4q3 k5m3q3s2 c5s1 a2i3q3
4 two-passes a4e4k4q3 a3c5s1 a1c3u1 k1u1 g2i3q2
4 best-challenger e5i2u1 i2m5q4u2 e2g3q4 a5k3m4u2
3 two-passes e4g4m1o5 c5e5g2u2 a4s1 e4i4u1 i4m3u1
3 skip-the-widest e1q1s4u3 a2e1q1s3 a1e3i4u5 m1s1
4 two-passes a5g3o5q3 a5i1q2 k4m1o5q3 a3g5o1u1 e5g2q3
3 two-passes i3k4u2 m1o5q5 e5g4q4u4 a2u1
4 two-passes a2q1 k4m4o3s2 a5e5g3s3 k1o1 a4g2s1
3 skip-the-widest a1m3o3q2 e5o1 a1c4m1q1 c1g3k2u1
4 test-the-leader a3e3q2 e1i2q1 g2i5u1 e2m4q2s5
3 two-passes c4g1u1 c4i1o1 i2m3 c4k5q2 a2e5u1
3 two-passes a4g1k2q5 c3e1s2 c3g5k2u2 k2o3s1 a4s1
3 skip-the-widest g4i4m3u3 a5q4 a2s1 e3u1
4 test-the-leader a1g2o1 i3k1q3 g2i5s1 c5e4o3 e4g5s1
4 best-challenger a4c4i5s3 a1m5u1 c3e4q2 a5c1e4q3 e5k2o4
4 two-passes c4u1 g1k1m2s2 a4o1u1 m3s2
3 skip-the-widest o5s2 a1k5u3 a1k5s2 a5u1
4 two-passes c5e1q2s2 c5i2u1 m2o5 g3i3q2 c4u1
4 test-the-leader a3e4s2 g1i1m1q1 c1i1q1 k5o1s5 a5u1
4 two-passes i2s1 m1o5q3u1 g4u1 a5g4i2u2
4 skip-the-widest i3o4q5 c2e4g5q5 c2e2m3s1 c5s1
4 test-the-leader c1e2s1 k5u1 e3q2 a4i1s1 a1m2q5s5
4 test-the-leader c3i4q2s1 a2g1m1q2 i1m5s5 a3i1k3u1 a2c5o1s2
4 two-passes a5c3k4u2 g5m4s5 c4e3k1u2 k2q2s3
4 test-the-leader e1q2s2 c2k5u1 c5g1s2 a3e2o1q2
4 two-passes c5g4u2 k4q2u1 o1q1 c5e2s3
4 test-the-leader c4g3m4q1 e3g3q1 a5o2 i2k4o5q1 g2o1
4 skip-the-widest a4c4e4u1 e5g1q1 k5s1 c1g2o1 k3o5
4 test-the-leader c2g5u1 a3c2s1 c3o1 g5m2u4
4 two-passes g1m5o4 e4q1 e5m4u1 c5e4g3q2
3 best-challenger e2o1 e2g1i3s1 a5i4k1q3 m3q1 a2i3o2u1
4 test-the-leader g1k4q5u3 a4m5q2 c5u1 e3k1s1 a4g3q4
3 best-challenger c5q1s2 g4o5q3u2 i5k4s2 c3s1 a3i1s1
3 skip-the-widest c5k4m3u4 c3e2m2s1 c1s5 a3s1 a5s2
3 skip-the-widest a4o1 g5i5o3u3 a5m2 e3i4u1
3 best-challenger e2i4m4u1 a5c4k5u2 k2m5 c5g4s2
3 best-challenger e2g1s1 c5k4m4u3 m5o4 a2u1
3 two-passes a4c5s2 k5u1 a1e5u1 k1m3u1
3 best-challenger c5e3q5 k1q1 g5i3u1 c3q1
4 two-passes a1c1q1 e4u1 g2m5o2u1 i2o4q3 c5s2
3 skip-the-widest a5k2s2 g2q5s1 e5s3 e1q3
4 best-challenger c2m5s1 a5e3o1 c1e5s1 i3q5
4 skip-the-widest a2q1 e3m4u1 m5s1 c2q1 e5o5q2
3 two-passes g3s1 a1k3m3q1 c2e2m5s4 c5e3u2 k3o4q3
4 test-the-leader a5q2 a3i3u1 g4k4q2u5 c4s1
3 two-passes e5g3m3q1 g1o5 a4u1 k4m2o1 a1c5u1
4 skip-the-widest a4e5o4 k5o1 c5e1q1 k2o1 g5k5u1
3 test-the-leader c1e2i2k2 a5m1 e4g2i5q4 a3k1
4 best-challenger i2q4s1 a3c1s2 a4c1s4 c1q5s5 c5s3
4 test-the-leader g5k3o3 k5q4 a5e5k3q3 i1k5s1 a2c1g1q1
3 best-challenger e5u1 c4e3q3 c3s2 a5g2q2s2 i2k3q5u4
4 best-challenger a4c3m2o1 i5o3q2s1 a5c3o1 a5o4
3 two-passes a1g3s2 g2o2s1 c4i2s1 k2o5q5 a4c5o3s3
3 two-passes a4u1 e3s1 c4i4m5q5 k2m4o1
4 test-the-leader g2q1s2u2 e1g4k1s2 a5k1u1 e5u1
4 skip-the-widest a2e4o3 c4i5q2 k4m3 a5c4s1 a1c2m4
4 skip-the-widest c3g3k1o2 a4g3m5 g5k5q4 c5e2q1
3 skip-the-widest e4k5s2 a4u1 k5o5s3 c5s3 e1q4
4 skip-the-widest c4m5o2u1 m4q1 a4k5s2 e5i3u1 a5c4q3
3 two-passes e1m5 e2k1m2 c5q1 a5e5g3q3
3 two-passes c1i4u1 g1o5s3 a5s3 i5k1s2 i1q1
4 test-the-leader a3o1 a1m3o3 e2g1i5o3 c4e5m1s1 a3e2i1q1
3 test-the-leader c5s1 g4m1s2 c5i3k1s1 g4s1 a5c4o3
4 best-challenger a4o3u1 a3i3u1 a1g5u1 m4q1s4 c4e5i5s5
3 two-passes c4i4o3 c5q1 e3o1 c1e4u1 k5m4o3
3 test-the-leader i1k4m1u2 g3s1 c5k3m4s3 k5s2u2 a4g5u2
3 test-the-leader a4e5s2 c1k4m3q2 k5s3 a3e1s1
3 test-the-leader a2i3u1 k5s2 a5g5m2s3 g1o2s1
4 test-the-leader c5e5k3u2 i3q1 a5e5s3 a3e5i2q5 c1k2q5s4
4 two-passes a5k1o1 g2i2m4o1 a4o1 a4m3
4 test-the-leader a5e1q2 e3o1q4s4 c5e3m3u1 c2e4g5u2
4 two-passes e5i4q2 i4m5o1q1 e5g5u1 e1g1o1
4 best-challenger c5e3g4q4 c4g3u1 a1c4q4 e1o5u2
3 two-passes c1g1u1 c2e2k3u2 e5i2k4s4 o3u1 k1o2s2
3 two-passes c2u1 g5i4q1u2 g1q4 a3m4q2u2 a2c2s1
4 test-the-leader c5s2 c1q3s3 i5u1 a3c4q2 e5u1
3 test-the-leader c5g5u3 k4m5u3 e2s1 i1k2s4u2
3 test-the-leader a5m1u1 e4k3q3s4 c1e4u1 g1i2u1 a3e4k5o5
4 test-the-leader e3q4u3 a3e1s1 a5c3e4q4 a2g4u1
4 test-the-leader g4k2m5u1 i4m1q3s5 c5e4s3 c2q1 a3e3u1
3 test-the-leader a1e5g1s2 a5c3g1u2 c1g1o3q3 i3k5o1s3 e5i5u1
3 test-the-leader a2o1 g3k1m4s4 k3s1 e4i3o1u1 e3g3u1
4 two-passes a5e5i1s4 c1e3u1 g3m4o1s4 g2o3s5u3
4 two-passes m1o5u1 i4k2q5 c5e4u2 a5e4s4
4 two-passes e4u1 k5q5s2 c2o1q5 a4i3u1
4 test-the-leader e1i1q5 e3s1 k3o4q2s5 a2k4u1
3 test-the-leader a3i4s1 c4g2o1q1 a3c5o3 i3q1 g3o5u1
4 test-the-leader g2s1 a1c3m1 a3c4o1 a5g5m2
4 best-challenger a3c4s1 a5e5m2q5 i5m4o3u2 a4c5e3q3
3 skip-the-widest c2e2g5s5 c4i5s1 a3c2g2s2 c5u1 g2q2s3
4 skip-the-widest c2g2m5q3 c5g4k2s5 c4g5u1 o5q1 c5u1
3 skip-the-widest a4u1 e5m2q2 c4e5i3q4 i5m5q1s3 a3q2
3 skip-the-widest c3e5i3u4 k4m1u3 i3m3s1 e1s4u2
4 two-passes c1e2g1u1 a4m5u1 e1q1s4 g2s1
3 best-challenger c4e2m5u2 a1e4i1u1 c3q1 c1q5
4 two-passes a2c4q1 a3c4q2 g5i1o4s2 a4g3q1
3 two-passes i1k1 c5o1 c3k5 a5g5o2
4 best-challenger a5o4 a2o1 a3e5s1 g2o4q1
4 test-the-leader a5k2q2 e5i2s1 a5e2m5u1 e2k2m2o3 i3m2o2q5
3 best-challenger a5e1i3u4 m5o1s2 a4g1i3u1 m1q1 c1i5s2
4 test-the-leader k4s1 e5q2 k3m2u3 a4e2g5s3 c5e2m4q3
4 best-challenger c5i4u2 c1q5u2 a5s4 e2q3s1
4 skip-the-widest a5s1 c4i3k3u2 a3c3g1q5 c4g2o1s1 k1m5u1
3 best-challenger e1o4 i1o1q1 e5q3 c3e5s1 g5q1
3 skip-the-widest e1o1q3s1 c2s1 m3s1 e5s3
4 test-the-leader g3i3s1 i1q1 a5c4g1o2 c2e5q1
3 two-passes a3c5u2 k3s1 i5o4 g3s1 c2q1
4 best-challenger e5i4o2q2 c1m3o4u1 c2g5k2o1 c5k4m5s2 e1g5s1
3 skip-the-widest g5s3 a1m2s4u1 c5m1q2 c2s1
3 skip-the-widest a5i5k1 a5c4k3 g4i5o1 a5c5o1 c3g3o1
3 best-challenger g3k5m4 g4k3q4 a2c5s3 c3q1 a4q1
4 test-the-leader e1o4u3 c5q3 a4g3i5u2 c1m2o3q1
4 test-the-leader c2e4g5u2 i2s3 c4e3s2 e5k2o3q1 a2q1
4 test-the-leader c5m3o3s1 i3o4s5u1 e2g4u1 e5q3 c5g3i1q3
4 test-the-leader k3o3s5 e3s1 a3g5s2 g2q5 i1k5u1
3 test-the-leader i4m3q5 a5o4 a2e1q1 i5k5s3 a3e5g2s2
3 skip-the-widest m2o2u1 a1e5o2u2 a2i4k3u4 a2k2o5s5
4 test-the-leader g3s1 a1o2q2u2 a2c4i3s2 c5u1
4 two-passes m1o1s1 i5m5o2u3 e4u1 c5u1
4 test-the-leader k3m2u3 c4e3q2 i4k5o4s2 a4c2s1
3 test-the-leader e1i3k4u2 g2q5s1 c5u1 a4g4m4q3
3 two-passes i4k4m1 a2o1 a2k2o1 a5g2o2
3 two-passes a5c2g2s3 k2q1 a4u1 c3i3m4q4
4 two-passes c5e1k4s1 i1o4 c3k2q1 k4o5 e5i1s1
3 skip-the-widest c3s2 g2o4s3 a2s1 e1q3
3 best-challenger a5e5g3s2 c3o1 a2c2e3s2 g4i3q1 g3k1o3
3 two-passes a4u1 c1e2s1 k1o1 a2m3q2
3 wasted-test g5q3 c3e3q2 a1o5s1 e5g3q1 a3c1i1q1
4 best-challenger c5s4 c5o3q5u1 a1q4s5u1 e5s3 a3g5k4s3
4 skip-the-widest g4i4m1q3 g4i4m5s2 g1o2q2 e4g5u1
4 skip-the-widest i5m5o3u5 e2g4s1 g4k5u2 a1c5u1 a2e4o5q1
3 best-challenger c1s2 a5c2e2s3 c5s3 a2o1
3 test-the-leader i5u2 c5q2 a4s1 e2k5u5
3 skip-the-widest c1i2o4q3 g1s1u1 e4k5u2 e5u3 a2u1
3 skip-the-widest a2i2q5u2 a4e5s3 k2o2q1s4 e2i4u1 a4e1u1
3 skip-the-widest k3o2s4u1 a4e5u2 e3s2 a2e5i2q5 i5m1s2
4 test-the-leader a2k5m4u4 e5q1 g3o1 e4o1
4 skip-the-widest a4c3e2s1 e1m4o4 c2o1 a5q1 e4k3m3u1
3 skip-the-widest e5g4s4 a1c4k4q4 c5q2 k5u1
4 two-passes e4o5q2u1 e4u1 g3q5s4 a3c3g5u2
4 test-the-leader g1i5o2u1 i3s5 a3s1 a3c2u1 a3g5i3s5
3 skip-the-widest a3c3i2q3 a5c2u1 e3g2q3 m5s1
4 test-the-leader a5u1 c5g2o2u1 a3c4s3 c2i5m5q4 g1m3q1s4
3 two-passes g4k5u3 a4c1s3 c2q5s3u4 c4e1q2s1
3 test-the-leader a4u1 i3k4q2u4 g1k5u2 a3c2i2u2 c4e1q4
3 test-the-leader c4s1 g5s2 e5i4o5q4 a3c3m3o2 a5c3e1u2
4 test-the-leader e3i4q1s1 a3e4u1 g3i2o5s5 a3q1 c4e1o4
4 test-the-leader c5i1k1s1 k5o2u3 k5u1 c5g5u1
3 two-passes c2o5q3 c5g2u1 a2o1 a2e1i2u1
4 skip-the-widest a5c1g5q5 g4i4u1 k4m3q5s2 c3e1m4u1
3 test-the-leader i5s2 g2o3s3 a4e5q3 a4s1
3 test-the-leader a3k2o4 e3q1 g5s1 k5q1s1 k4q3
4 test-the-leader e2m2q3 a4i2o1 e3o1 a5c1q1 a5g1i1q1
4 test-the-leader a4c5k1s3 e1i2m4q3 c1o3s5 c5u1
3 test-the-leader a4o3 e1g2o2q1 e3m1 g5s2 a4g1u1
4 test-the-leader e5u1 g2m1q4u3 e3q1 g1i4s2 e5i5q4
3 two-passes a5o5q1 k4u3 a2g2q1 c5s3 g3i5o3s1
4 two-passes c4u1 o4q1 a5o3q3 e5g3k3u1 a5i2k2s5
3 test-the-leader c4e5o2u1 a2c2i3q2 g1m5u3 g3i3k4u1 k5s1u1
4 skip-the-widest a2c2i5q3 c5e4q5s2 a1o4q5s2 e5q3 a5m3s1
3 two-passes i1k4q3 c3e5g4q5 g4m3o5 e3i3s1 g3i4u1
4 skip-the-widest a5g4k5u2 a2c4k4s3 m5s4 a2m3o3u1 a1c4i1u1
3 two-passes a5c3u5 a5g5k1s4 a5c5k2u4 a1q2u5 a2e5s4
3 best-challenger a2c1q2 a2c5e2o3 c2g5q1 a3o1 g1i2k5u4
3 test-the-leader g2o1 a3c5e2q2 c3o1 g4i3k5u4
4 test-the-leader a4s1 a5m5q2 g1m1q3s2 k5s2 e5k1u1
4 two-passes i4q3s2 a5c5i3u3 g1q5u2 e5g4s3
3 test-the-leader i5k1s2 a5c4m2q3 a1e1k2q1 c1k4q4 e5s1
3 two-passes k2m5q3 a3g5m4q5 e4g5k4u2 c1g5q3
4 skip-the-widest a3g4k4s1 e2g1m1 i1k1m2 a5o1 a4e5k1q1
4 two-passes a4m2s1 a5g2u2 a2c2u1 g3q4u5
3 skip-the-widest e2o2q5s3 e5s3 c3q1 g1m3q4 a5g1s3
3 skip-the-widest m5o4s2u2 a5u2 i1k3s5u5 c3u2
3 test-the-leader g4u1 a5u1 e2g3m4q1 i4m3u4 i2k4s1u1
3 test-the-leader i3k3m5u3 e2i5o2 k2q1 c3q1 g5s1
3 best-challenger a3c3s1u2 e5o3s2 k4m3u2 g3s1 c3k3m5o3
3 skip-the-widest a5c4i3s4 k3u1 i3m2o1q4 a5e3i5s2 g1o4u1
3 best-challenger a2s1 c2o2s1 c3u2 c4e5i5u3 i1u2
4 skip-the-widest k1m3q3 a5c5g2q4 c3g5i1u1 c4i1o2s1
3 best-challenger k2m5s3u1 e4i5u4 i3s1 m5q2 c5g5i3s3
3 test-the-leader i3o1u2 a1c2s1 i5u2 a5c3m3s1 c4e1q3
3 test-the-leader g5k2s2 a4g4s1u1 k3o2u1 i1o1 k4u1
4 two-passes a5o3u2 a1g5q2 c4u1 e4i2u1 o4s1
3 two-passes c5s3 c5u1 k5u4 a3g3i2q5
4 skip-the-widest k1m5u1 e2k1q1 c4k5u1 m4q3 a1c4g5s2
4 skip-the-widest g5o2s1 a2e3q1 i2o4s1 c5s1
4 two-passes g1s4 a3e5u2 a2e2q1s1 a5e5k3u4
3 skip-the-widest a5c4e2u2 g5m1s2 e1m5q2 m5o1 i4s1
3 two-passes c2e1k3q1 a4c5q5s3 m3o2u1 g5s2 a5c3u4
3 test-the-leader e1g2s2 g3s1 a4o3 c3q1
4 test-the-leader a5c3m3q1 e5s1 g5s1 g3q3s2 a3k2o1
4 test-the-leader c2i5q4 c5g1q2 i2o4u3 k5u1 a1i4s1
4 two-passes m3q5s1 m2s1 e3g5u2 c4k2u1
3 test-the-leader a4e5u2 a5c4q3 a2m1o4s1 g3i5s3
4 test-the-leader a5e5i1q3 e1k1o2q1 g3i5u1 a5o2
3 skip-the-widest a1c4u1 m5s3 i4k1s1 g2i1s2 a3s1
4 skip-the-widest c3e5k1u1 c5o2 c3i4k3o5 a2c3g5u1 i4k5s5
3 two-passes e4g2k1o3 c4m3u1 m1o1 g2o1 a1g5i1u1
4 test-the-leader a1c5e2o2 a3c4e5o3 c3g5s1 a5e1m2 g5m3s2
3 test-the-leader e4i2o1q4 g1i1o2s3 c5e3g1s4 k5u2 c5s2
3 wasted-test k1o4q2u1 c1e2m3u2 c2e2g1s2 a5e4u2 c4o4s3
4 test-the-leader i5m2q2s2 a5e4s1 c5e5i2o3 g1i5s1
4 test-the-leader g4q5u2 g5i2u1 c4k3q1 c4g5s1
4 skip-the-widest o2q1 e5m4u2 c3o3u1 a5u1 i2s1
4 test-the-leader a4g1o2 i5s4 c2g5s1 c1i5u1 a5g1o2
4 test-the-leader a2e3g5s3 e5i1s2 k3s5 e3o4q2 c2k4u1
3 skip-the-widest m2u1 a3e1g2s2 c5e5u2 i2u1
4 test-the-leader e1o4s1u2 a3q2 c1m3q2 a3k1s1 c4i3u1
3 two-passes a4c3o3 c5g5k4q2 g5k5m2s2 a2e5s1
4 skip-the-widest c3m4q1 c4g2m3u1 c1m1o3s1 a5c5s2
3 test-the-leader g2k3s2 c1q4s1 a2i2m2s1 c4e3k5u2
3 test-the-leader m5o3s4 c5e4i5u2 c4e4m1s3 e5u1 m5u3
4 skip-the-widest c4e5o5u2 a5g4q1u1 i1m5q3u2 g4q3
3 test-the-leader c5o2 i5s3 e5q1 g3i4q2 c3o1
3 skip-the-widest a1i2o3 c4g3q3 k5m1q3 a2i5k1u2 c5u1
3 two-passes a1i5u1 c5i4k1q3 e3i5m1q2 m4q3 a3m5o2u2
3 best-challenger k4u1 e4q3 a5c4u4 g3s1
4 test-the-leader a5c5k2s1 i5s1 c5e1g5s1 a5c5o2 i1q1
3 test-the-leader m5s2 a1e1k5s2 m5q2s3 e5i4q4 e2g3q4
3 two-passes a5u1 m1o4 c5s2 e1i5o3s2 e4u1
3 two-passes a1e3k4u1 a5c1o3 a5c3u1 c1m4
3 test-the-leader g3s1 c4k3q1 c4o5q3 a5m1s1 a4c5u2
3 two-passes a3c4e2s2 a2s1 k1m5o1s1 e3i5q3 i3o5
3 two-passes k4m3u1 c1g5o4u1 k1q2 a4c5q3 i1q4
3 two-passes c1q5 c5e2u2 e1g2u1 c5s2 e2o2u1
3 test-the-leader a2c3o1q1 c4u1 a2g4u1 g4i5s1u2 e4q4s5
3 test-the-leader g4m2s5 a3q2 g1i4u2 e5o3 a4c2e3s3
3 skip-the-widest e5u3 e2i4o3u3 a1s5u1 e3g4u3 a3i1s3
3 skip-the-widest g1m5s1 e5k5o4u1 g3k4u1 i4k4q1 i4k1s1
3 test-the-leader a2i5k4s5 c3e5s2 g5s2 a3c2e1q2 a1c5k5o4
4 two-passes c4i5o4s3 k1s2 c5e1g4u3 g4u1 a3e2i2u1
3 two-passes g5i5s2u2 a2u1 e5i2s3 o3u1 c3i2s4
3 best-challenger a4c1g3q3 k1m2u1 k2m5q1 e2g4i2u1 e5s3
4 two-passes a2i5q3u2 a1i5u1 c5u1 c1e3u1 m5o4s5
3 skip-the-widest g3m4q1 e3s1 a1g5q2 a4e2u1 i4k4q3
3 test-the-leader a4c5i3q4 a4i3u1 g1i5s1u1 i4s3 a3e5m3q3
4 test-the-leader a3c3m5 a5o2 e1g2o3q1 a5e2s1 c4m3
3 two-passes c5q3 a1i2k1q1 k1o2 c2k3m2o5 a3e4g2u2
3 test-the-leader m3o3u2 k3s5u2 c2k5q1u2 g5m4s3 a4e3s4
3 skip-the-widest a5g1o2 e5q1 i3q2 e3k4u1
4 skip-the-widest a5i1q1 a3e4g3s1 i5m3u1 k4o5 e3o1
4 skip-the-widest a3c3g3s1 i2q1 c4k5m4 a5o1 a2m1
4 test-the-leader a4i1s1 g1i3k5q3 k5u3 a5i1q2
3 skip-the-widest c4s1 a1k4u1 e3q1 a1o1 k3o4s1
3 skip-the-widest a4c2q5 m5u1 c5e5o3u2 c3q2 e5g1k3s3
3 skip-the-widest a1g5u4 a1s5u3 a1c1u1 c3q4s5
3 best-challenger g5i5k1u3 c2i5o4u3 e5g4u4 m1o5
4 test-the-leader i1o2s2 a3i3o5q2 c5e4o1s2 e5i2u1 k5s2
3 test-the-leader g3q1 i5o2s4 a4s1 i5s2
4 two-passes a5k5q3 c2o5 m1o1 a4i5u1 a1e5u1
3 skip-the-widest c2e3k5m3 c1e3s1 e5m1u1 a5u1 e4k5o2q2
4 test-the-leader a3c1o1 g1k1u1 c4e4s1 g5i3u1
4 test-the-leader a1e5u1 a5c4s2 a2e3g1q2 c3k2q3s4
3 two-passes c5i3s2 k2q1 c3e2g4s3 a5u1 e4m5o2u1
3 two-passes a5e4u3 e4o5q3u2 e1s4 a1g1k1s1
4 best-challenger a5o3s1 c4e4g5s2 a5m1s1 i3m2o3q5 c5i5q2
4 two-passes c1o5 e4q1 c5o2 a5i2o2
3 test-the-leader g4i5q3u1 e3o3q5 c5u1 a4g5k2q2 c4e4m1s2
4 test-the-leader a4g5q1 e3i1m5q3 c4o1 c2e5g4q2
3 test-the-leader i1k5s2 a1m4o3u2 e1g2m2q1 c5g3q3 a2i5q2
4 two-passes m2o1 c1o4 e4s1 a3k2q1 a4i5o3s1
3 skip-the-widest a4e1k4u2 m5q3u4 a2e1g2u2 e5g3u5 g1s3
4 two-passes i2q5s2 a5k1s3 e4u1 g5k2u1
3 test-the-leader c2k3m3 c1g4m1o1 c3m1 a3e5q1
4 test-the-leader c2o1 i4o3s3 a1g3i3s1 c3i4m1o3 a5c4g2q3
3 test-the-leader g5m2u1 k5u2 c4u1 i3q5u4 c5e3s3
3 skip-the-widest i2q5s1 c4k4s5 c3g4u2 a4e4i4s5 o2s1
4 skip-the-widest k5u1 c2q5 e4g5i3s4 k1o5s2 a3k5m5u3
3 skip-the-widest c1g4q3 c2e1o5 a1o4q3 e3g4q4
3 test-the-leader a4c1u1 a1e5k1s2 k3u1 i5m3o3u5
4 skip-the-widest c3q1 i2m3q2s1 c2e4o3u1 a5s1
3 test-the-leader i5s4 a3q2 c2g3i5o5 a3s1 i5u2
3 skip-the-widest e3g2o2 a4q1 a4e1k4u1 i2k3o3q1
4 test-the-leader e5o4q1 a1e5s2 i3k1s5u1 a2g2i1u1 c5s1
3 best-challenger a2i4q1 i2o5q3 e4g5q3 a4g5q4u1 a5c3u1
3 best-challenger c4g2q4u1 a5g4u4 i1o5s2 c4o1u1
4 test-the-leader c5q1 i4s3 a4c5u1 g1i5u1
3 wasted-test c2o1 i1k4o2q5 k5s1 i4k1u1 e3g2q3
3 skip-the-widest g4m4s1u1 a4e2i1s2 a5k4m2s1 e1q5
3 test-the-leader i3k3u2 i1k3u3 a5c5u2 c1e5q2
4 two-passes c1q3u2 a3q2 e4u1 g5i4k1q5
3 two-passes a1q5 c1e2s1 c3m4o4s2 a4c4g3u2
4 two-passes a5g5i2s4 c4e5u2 g1i4s2 a3m4s3 k1o4s2
4 test-the-leader e2m3q4 a1g2o1 e1g5s1 a2c1o1
3 test-the-leader a5k5q3 g2i5s3 c5g5u2 g2q5s1
4 skip-the-widest e5i1k5u2 c2q1 a5i2s1 a2g5u1 g1k5q4s2
4 test-the-leader a5c2s1 c3e2m1q2 a2i3o3 k5q4 a2e5k1q2
4 two-passes a3k2u1 g2o2u1 c4u1 o3u1
3 best-challenger k3s1 e5g4s3 a5k1q3 i3o3q2u1 a2u1
3 two-passes a5m1o3s4 a1e4g4u2 a4c4k1s4 e2u1 m1o1q2s1
4 skip-the-widest e1o3q2 c3q1 e2g5i2u1 c2o1 e2g4m5u1
3 skip-the-widest e2k2u1 a3c4o1u2 e1o3s3 i3k1o2q3 c1e4s3
3 test-the-leader a2o1 g1i4q3 a5e4g5m3 g1i3q1
4 test-the-leader e1k5s1 a3c1o1q1 a5c2i4o4 g1m2q2
4 two-passes e1g1q2s2 k1s3 c4u1 a3s1 c5g5u3
3 skip-the-widest a1k5q3s4 a5m1u3 c5u3 c5q2s2 c1s5
3 two-passes m3q3s2 g1q1 c3s1 a3g1i3u2 e5u1
3 skip-the-widest a5c4e1u5 i5u3 m5s4u4 c1s5
3 test-the-leader e2q5u4 c3g1u1 a1e5s1u1 i4m5u3
4 best-challenger i2k3o4u1 a2e4g1u1 a4s1 a4c5m4u4 g1m5q4s5
4 best-challenger a4k5u2 i4o1q3 c1o5s2 e1i5s2 c2i2s1
4 test-the-leader e2o1 e3m5o5 a4e5i1u1 g2m1 a3o1
3 test-the-leader i4m4q4u5 c1e4g4u2 k5u2 a5o1u1
3 skip-the-widest e3o4q4 c5q3 a4u1 c5e1o5
3 best-challenger c5u3 a1o3q2u2 g3i3m3s4 a3u1
3 skip-the-widest a2c1s1 c1k1u1 c2e3u1 k2o5u3 a4c5q2s2
3 two-passes e3m5q1 a4g3q1 c5e5g5s2 g5s1
4 test-the-leader i4m2o3q5 g4k4o3 a4e4o2q3 i2k5u1 c2q1
4 test-the-leader c3k2m5o2 c1m4q4 a5s1 a2c2k3o3 c3q1
4 test-the-leader k5q2u3 k5u1 a5s1 i5s1
3 wasted-test k5s1 e1k2m5q2 e4i1q1 e1g4o2 a4o1
3 two-passes c5e4u5 a1s4u2 a2s1 a4o5u2 a5e3o1u3
3 best-challenger a3c4g2q3 a5u1 a5i2u2 c3i1o3 k2q1
3 skip-the-widest e2g2k1u3 a4e5o1u2 c3i4s2 c4k5u3 c1s3u3
3 best-challenger a2c4k3u4 i2k3s2 a4u1 m1q5 c4k3q2s4
3 two-passes e2i3m3u3 k3m3s4 k1u2 a4i1o3u1 g5u3
3 test-the-leader c4i3o2 c5u1 c5q2 a1g4o2q4 g5s2
4 two-passes c3m2s1 m2o1q2 c5o4q4 c4g5s2 g2m2s1
3 two-passes o2q5 a5c2g3u5 c2k5q2s4 a4u1 a2g4k5s5
4 test-the-leader a5g2s2 c2k4u1 c1e2q2 i1k2s5 c5i2m1q5
4 two-passes i1m5u4 a4g3i1q3 c2g2u1 e4i2o4s1 e3k5u1
3 test-the-leader i5k5m1o4 i3k2s2 a2c5i3s1 c1e4q1 a3o1
4 skip-the-widest g1m4u3 a4c5s2 a5q2 g4k1m2q3 a5u1
3 two-passes a5g4o1s3 g3q1 a3e3s2u1 m2s1 c1q1
3 two-passes a5u1 a1c4g5o3 a4g3m2 i4o3 a3c4s1
3 best-challenger a4m3 a4c5g4o2 c5e4q1 g1k1o1 e3m1
4 two-passes a1k2s2 a2e1s1 a2g2u1 o3s2 a5g2k3u2
3 skip-the-widest a1c4o3s1 a4s1 e1o3u2 e5s3
4 best-challenger g3q1 c4g4u1 a2k2m4u1 k1m1q2
3 test-the-leader i5u2 a5c3q3 i5o2u4 a1c3s1
3 skip-the-widest c5e1u2 k3q2u5 k2o2s1 c5o2s1 e2i5u4
4 test-the-leader a3e4g4o3 c3o1 g3o5q3s1 a2c3k4o2 e1i5s1
3 skip-the-widest g3m5s5 e5q3 c5e4q3 c5s1
4 best-challenger c3o4q4 m3q3u1 i1k5s1 c4m5u2 i2s1
3 two-passes e3g5i1s3 c5m4o3q2 g1q5 k5o5s2
4 two-passes k4u1 a5c4e2u2 c5e3u2 k1s1
4 best-challenger a3q1 a3k1o1s1 e5s1 a3e3g3u1 k4q5
3 two-passes c5g5i4s5 c3g3i2s5 k1o5 a2u1
3 two-passes k2o5q5u1 c4u1 a5c5e4s5 c4m2o1s3 c5e2s2u1
3 test-the-leader i5u2 a4m1s1 a2c2i2u1 c5e4q2 g1k2u2
4 test-the-leader a3o1q1 i5u1 e3s1 e2q4s5
4 skip-the-widest a5c4i3u1 a3i2k2m5 c2i5s1 a5g5o3 c1k1m5
3 two-passes a5m3q3s1 g1m5o1s2 e4g3m1s2 a2s1
4 test-the-leader a3c4q4 a3e3q2 g2i5u2 g3q5u3 a5c3s2
4 test-the-leader c1i4u1 g1q2s2 a2o5q1 c4g4u1 c5s2
4 skip-the-widest c5i4u1 c5m4o4u1 i2k4u1 a5g3o2s1 k1o2
4 test-the-leader a1o5q5 a5s1 a5q2 g2k3o5q1 a5k2s1
4 best-challenger c2g2o2s1 k2m3q5 c3g3q2 c4e2s1
4 skip-the-widest e4k5o2q5 a5s1 e1k4m2u1 m5o4s1 g5i3q3
4 test-the-leader g2o4q3 e2o5 c5m4q1 g5s1 c1g2q1
4 two-passes c3i4u1 c5k4q5u1 m1o5 a5q1s1
4 two-passes g4i2k5u1 c3e4q1 a5c3e1q2 a5m4
3 skip-the-widest c5e3q5 i2q3 a2q1 i2m4o1
4 test-the-leader e3o1 i2o1u1 a2c2q1 a2i5u1
3 best-challenger c1i2s1 c5g4u2 g1o1q1 k1m5s3 c1i2u1
3 skip-the-widest c1e2q2 m4o3 g4k5m5q5 c4u1 g5s1
4 test-the-leader c5m3q5 a3c5i5s4 e4g5m4u2 k3s5 a5k3q5
3 two-passes c2e4g4u5 a3m4u2 o3u1 a1o2s2
4 test-the-leader c3m1 c3g4q1 c5o1 g5q4
4 test-the-leader e3s1 c1o2q2s4 a1e2m4q3 c1e2i3u1
3 test-the-leader i5u2 e1g5s2 g3k3o4u4 a4u1 a3e2m4s1
3 wasted-test i4q5u3 a4s3 i2u1 e5k5u3 o1s1
3 test-the-leader i5k1o1 g2i5o2s1 a2c1m1 c5e5s1
4 two-passes i4m2q1 a5c2g4u1 i5s3 a4u1 k4s3u1
3 test-the-leader c4e5k5o2 e2k5u2 i5o1s4 a4i2u1 a1e5q2
4 skip-the-widest a3g4u1 a5e5q4s3 i1m2o3q3 g4i1k4u2 a4k3o5u1
3 skip-the-widest a4e1u1 a3i5s4 e1m1q4s3 m2q3 e4g1s3
4 test-the-leader c4e2q1 i5m4o2 g1k5m1s4 c5e3g1q2
4 test-the-leader a2c5m3 e2i1m3o3 e2m1 a5m3 c3e5q1
3 wasted-test i5u3 g1s5u1 a1q3s3 m5o2q5u4 a4k5o1s2
4 test-the-leader a3c5q4 c2k5q3 k4u3 a2c5i1s2 c4e5i5u2
4 test-the-leader c5i5q2u1 c5u1 k3s5 a1o4q2
3 best-challenger a3g2s3 i3q3s5 c2g4o3s2 a5e5u2
4 test-the-leader a3c3k3o1 a3c5i2s1 e1g5s1 e1m1o1q1
4 skip-the-widest c5e5s3 c4m5s3 c5u1 e1q4u1 a5c1q1
4 two-passes m1o5 e5g3s2 c5s1 e3k3o2s2
4 test-the-leader i5s1 i3k2u3 a3o1 a4g4k4u1 a5o2
4 test-the-leader k3o3s4 a4e5g4u2 g3q2 c5e2q5 c5g5s3
4 test-the-leader e2g4s1 a5e2q1 g5q4 a5m2
4 two-passes a5e5q3 a5c3s2 g2o3s4 a5i2s2
4 test-the-leader c1g2o1 a2e5g4u1 a1m5o4q1 i5k4s1
4 test-the-leader e3k1o4s5 a4k5o3 g5i1u1 a3c4e2q3
3 test-the-leader a3c2u1 a3m4 g5i1q5 c1g1i5u2 a1c5q2
4 test-the-leader e1o5s5 a2e2k2u1 c4m5q5 a3s1 i2m2s1
4 two-passes a4c1i1u1 g1k4q5s4 a2c2g3s2 a1g4o2u1
4 two-passes m5s1 k5s1 e4i1m2o3 a2i5k4q5 a1e4g2s1
4 test-the-leader e1k5u1 a3e2g5s3 i4q5s5 c4e2q3
3 skip-the-widest e4k5u1 i4m1o5 a2e3g3q1 a2o1
4 best-challenger a5c1g5s2 a4e5o5u2 k3m1q5 a1g5q2
4 two-passes m1q2s1 c4u1 a4e2i1s4 c1g1m2u1
3 test-the-leader g5s2 a5o2 a3c2s1 g5m2s4
3 best-challenger a2q1 c3e4o4q5 k3u1 a5g2u3 c1e5s2
4 test-the-leader a3m1 c4o1 e3m3s2 a2e3g4u1
4 two-passes a4u1 a1c3s1 g3q4s2u5 c4i5s3 e2g5u2
3 best-challenger a5q1 c4o1 i5k2s4 a3o1 a1c5o3s1
4 test-the-leader a3e4g5q2 a5c3q2 a4c3o4 i3k5s5 i2o1
3 test-the-leader a2c1g2u1 c3m4o5s2 c1i1k4s2 a5i1m1u1
3 best-challenger a3g1i3u3 a3o3q5 c5k4q2 m5s2 a4i5s3
4 two-passes i2q5s3 a1c5e1s4 e4u1 a3g3k2u1
4 test-the-leader e5q1 g2i4u1 i5o1s3 a2c5e5q2
3 skip-the-widest g1u2 c2e4g4u3 g5u3 a4c1i3u2 a5s1
3 test-the-leader c2g2q5u4 a3e2q2 g5k1u2 a3s1
4 two-passes m5q3u2 a3g4q2 a1c1g2u1 e5k4s3 m2s1
4 test-the-leader c2g2o3q5 c3g5u1 c3o1 a5c5o3
4 two-passes g4u1 c4m5u1 m1s1 a5k1s4
3 skip-the-widest a1c3o2s5 g1q1s1 c1s5u2 c3i5u5
4 test-the-leader a5k1o1 g5i4s1 c3e1o1 g3k1o5
3 two-passes i5m3u1 c1g5i2u1 c2g1k2q1 a4s1
4 best-challenger i4q1 g1k3q3 c3e4k5s2 c4e1g4u1 c3e4i4s1
4 test-the-leader c1e2q1 g2k5u1 g5i4m1q3 g1o2s2
3 test-the-leader e1k1o4q2 c4s1 k5u1 c2e3q2 g5o2
3 two-passes i1o2 a4e2i3u1 a2s1 e2g1q1 k5q2
4 two-passes a2e3i3q2 e4i2q1 e4i4o1q2 g2k2m2o3 k1o2
3 skip-the-widest i3u2 c1e2s1 a4u1 c5q2s1
3 skip-the-widest a3e3m1s2 k4q3u3 e1g5s4 a4e5g2u2
3 test-the-leader e1g5i5o4 c3m1 g2i3o1s2 c5o1
3 skip-the-widest g5k2o1u2 a4q5 g5i3s5 e2g3o1u1 c1q5u1
3 best-challenger a1c4g2q2 i4s1 a5u2 a2c2m5 a2c4u1
3 best-challenger k5m4q4u5 a5c2q5 c5g3u1 c3s2 g5q1
4 skip-the-widest a1g5k3q3 a5e3u1 e4g3q5 k5u1 m5s1
3 skip-the-widest c4u1 e2i4m1o4 g3m5o5u3 a2c5e1q5
3 skip-the-widest e2g3o4u3 g5i4s2 k5o2q4s4 a5c3s3 a3c5u2
4 best-challenger c5q1 i3o4u1 c2g3k3o4 a3g5u1 a3i2q2
3 wasted-test k5u2 k2q5 a3e2u1 e3s1 k4o4s3
4 test-the-leader i1s2 a4g3m2q4 a1e2s1 c2q1 a4g3o1u1
3 best-challenger a3g4i3s1 g1k3o5 a3k4u1 c3o1
3 wasted-test c4k5q3 g4k1s2 m5s1 a4s1 c3k2o4q1
3 best-challenger k5u1 a1e1i1s1 i3m5o3u2 a2c2g5u2 a5c1g1o3
3 skip-the-widest a5c4k3s4 g5s3 e4g1u1 i1o5u2
4 skip-the-widest e4g5i4u5 g1m2q4u1 a4o5q3 a5s1 a5u1
3 skip-the-widest i2s5 c5e3u5 a2u1 m4q4u3
3 test-the-leader a2g5m1u2 c4m1q3 k3u1 c4e2q1u1 i4m5u5
3 test-the-leader i3k4u2 i4m1q1s3 e5m2o1 a5e4k1q3 a5s1
4 test-the-leader i4k5m2u2 e1q4s2 c5s2 a3e5s2
4 skip-the-widest i4q5 a1c3e2u1 a5e3q3 a4c2u1 c4k3u1
3 test-the-leader a5i2m5q3 a5e2i1s2 i5o2s3 a5e5s3 i5k5u3
4 skip-the-widest g4k4q3 i3m4s1 g4i5u1 c5s1 k3o2q3
3 wasted-test i1k4q4u2 a4g3q1 c4e3u1 c2g4q5
4 test-the-leader a3c5o3 c2e1q1 e1i2q4s1 c2e4s1 g4i4k1o1
3 test-the-leader k5o2s5 a1k3q3 a2s1 i1m5u2 e5s2
3 best-challenger a2m1 a1c1i2m1 c5k1m1 g3i5k2
4 skip-the-widest a4i3k3s2 a5u1 c3g3s2 m2o2s3 k5q2u1
3 test-the-leader a4i2m1o5 i3u1 i5s3u1 e4u1 c4e5s3
4 skip-the-widest a2q1 i3k5u1 c2m5u1 k1m1q2
4 two-passes a5i4q2u1 e1k1q3s4 c5g3u2 a2o5q4
4 test-the-leader a1e2q1 i4q3s3u1 e5i5k5u2 a3g4s2 c4g5m5q3
3 skip-the-widest a3c4m3s1 a2i1s1 i2q3u1 k5m5u2 c1e4s3
4 test-the-leader c1m3q5s5 c2e2g5s3 m4q1 c5e2g3u2 a5k4q4u1
4 skip-the-widest c5e3u1 c1i5u1 m5u3 a5q1s1 c4m1o1q3
3 test-the-leader k3m4u2 g2m5q3s5 a2i4q3 c3s1 a2o1q1
4 test-the-leader k3q3s4 c5m1s2 a5m3o4s3 i3o4q3 g4k2u1
3 skip-the-widest c5i5m1u2 k4u1 g2k1s1 a3k1o4q1
4 test-the-leader i3q5 c2e2o3 a4c2k5u1 c1e1g5s1 a5c2q3
4 two-passes a2e2u1 c2g2m3s2 a1o4s4 a3g2u1 a4e2o1s4
4 test-the-leader g3s1 e1q5u1 k5u1 a3e1i5u1
3 test-the-leader c4m5o5 c5e5s2 g5q2 c5o2 a5c1e4s1
3 test-the-leader a5i3k5 e3k2m3 g5s1 a4e3q1 a4c5m3
3 skip-the-widest c3i2k2u3 g1s5 e2i3u3 g1o2q2u2
3 best-challenger i3s1 m5s4 e5g1i1s4 m5q2 e3g2u1
3 two-passes a4m5o3s3 m3o2 a1c1s1 c4i4o1s2
4 test-the-leader e5u1 e4m5s2 i3k5s2 i2q2s3 e4i5s3
3 two-passes c4k4q5 c3q1 a1e5u1 i1o4 a4c4s1
3 best-challenger c4q1s1 c3e4o2s1 a4e3m4s2 e1m5q1
4 skip-the-widest c5u1 c3e5k5u3 a3m1o5q2 a2i4k5u3 g2o5s3
4 two-passes a3c4k5s3 c4s1 c3k3q4 i1m2o5q3
3 best-challenger g1q5 e4i3u3 a3g4s1 e3s1 g2o3u1
3 wasted-test e1o2q2 c5e4q1u1 g5m1u1 a4k2q1 k3s1
4 two-passes o2u1 c5u1 c5g5o4u4 a2g2u1 e2g4q5s2
3 skip-the-widest e2i3q3 e1g2q1 g2o5s2 c3e2s1
4 test-the-leader a5g1m5u1 e5q2 i2s3 a3s1 c5i2u1
4 two-passes a4c4o3q1 a4g4m1o4 g1o3 c4q1
3 test-the-leader g3q5s2 c5e2o1u1 c4o1s1 i5k4s3
3 skip-the-widest a5g3u5 k5s4u5 c5g4i2s2 k4o2q5u2 a5c3u4
3 best-challenger m3o5s4 e5i1s2 c4g3m2u3 c1q1 c4i3k3u2
3 two-passes i1s5 g2q5u2 a4g1o2u2 e5u2
3 best-challenger a4s1 g2i5s2 c2s1 k1m5o4 c3m4s2
4 skip-the-widest k3s5 a3g5q3 g3m3o4u2 c5u1
4 test-the-leader g2o3q3 e3q1 g4i4u1 c2k1o2
4 test-the-leader c1g5q2 i2q2u1 c4k3q2 a5i2u1 a2e2i5q3
4 skip-the-widest a4c1q2 c1m3o1q5 e2g3m5u1 c5s1
3 test-the-leader a4c5m1q3 k5m1u2 a5s1 c3g5u1 k4s1
3 skip-the-widest c4i5u4 k3m3q2s1 a4e3m2u2 c1e4i1s2 k3q4u1
3 wasted-test e5g2i3s3 e3s1 i2o3u1 i1q4 a5q2
3 skip-the-widest c4i4u1 i5q1 e2k5m2 g1i2k3u1 c5m1o2
3 two-passes a5k2s4 g1s5 k1m5q3u2 a5g4u3
4 skip-the-widest c2e5q3 k2m5u1 c4e3s1 c1i3m3o5 g5k4s2
4 test-the-leader c5k3q4 c5e2s2 c3i5o2s2 k4q4s1u1 a3e3u1
3 two-passes g5i2s2 g1m5o2q3 c4g1s1 g1m5q2 a2e1i5q3
3 skip-the-widest a2s1 e2g5k3u3 a4o4q5 k2s1
4 two-passes m5o3s1 e4s1 a5c4q5 c3i3k1s1
3 best-challenger c4q1s2 c5s3 i2k5s4 e5s1u1
4 test-the-leader e2m1q2s3 c3q1 a5c4u1 c3e5g5u2 a4g5i2s3
3 skip-the-widest a3g2i2s4 k2m5s5 c1q4 g5s3
3 two-passes c4s3 m5o4s1 a2u1 c5s2
4 two-passes c5e2i5s1 k4o5u1 c1k4m5o2 a1e4g3s1 e5o1s1
4 skip-the-widest e4m1o4u2 i5q1s3 a1c3k2s2 a5e5u2 o5s3
4 skip-the-widest i4q5 c3e5g1q2 e5o2s1 a3e2g1s1 c5m4s1
4 two-passes c1q5s4 a1e1g1s1 i3q2u1 a5c3u2 c5k3s2
4 skip-the-widest k4m5u2 a5g1s3 k2q4u1 c4g1q5 c2g4k1u1
4 test-the-leader a5c4g1s3 i3k2q2 k4q2u3 a2q1 e1g1i4u1
4 test-the-leader e3i4q5 k3q2s4 g5q4 c2e2k3u1 e4g5m1s3
4 test-the-leader a2c4s1 a1c5o2q1 k5s4 i1k5u1
4 test-the-leader g5u1 a5q3 c4k2s1 g3q3s5
3 best-challenger e1m1o5s3 a2e1q2 a3c1i3u3 c1m1o5q3 e3s1
3 test-the-leader e3i5u4 g3s1 c3q1 a5k3u1
3 two-passes c1e5i1s2 c5g1i5o4 a1o3s2 c5q3 a3o1
3 test-the-leader g5u1 c5e1o2 c5q1 c1g1m3s1
4 skip-the-widest a1g1o5q5 c5e3q5 c2m2o3 c3k2u1 a5q2
4 best-challenger k1m5u3 a4c4i5u1 a5k2q2 a4e1s4
4 two-passes c4m5q4u3 a4q1 a3c3s1 a5g2q1
3 test-the-leader a4i5o2u2 k2m5u2 k1o1u1 c5i2m5s2 a4e4g5u3
3 skip-the-widest m5s2 c2i5q2s2 a3g4s2 e5u1
3 test-the-leader c3g4u1 k5s4u2 a5c5q4 c5q2 k5m3u3
3 skip-the-widest e1s5u2 c5g2m4u5 a2c4s3 c3i3u4 k3s4
4 skip-the-widest a3c4g2s3 c5k1u1 c1e3o3u1 i2s5
3 test-the-leader c5g3u2 k5q3u2 e1g2m3s2 k5u2 a5s2
3 two-passes e5i4o3q4 c4g1q3 a5e1g4q5 m5q3 e1g5k4u2
3 two-passes a5u1 c1i4o4 e1g4m2o4 k1o1 e5s1
4 best-challenger e2g3s4 m5o4u4 c4g2s1 a5c5u1
3 two-passes g5o2 a4m5 a5i3s1 k3o1
4 test-the-leader c1e5q1 c4g3s1 a2m2o5q2 a5c5q3
4 test-the-leader g3i3o4u1 k3s5 a1c5s2 a4e5g1s4 a5c5u2
4 test-the-leader a1e4i2u1 c4i5m5s1 e1i2q4u2 g4s1 a3i1s1
3 best-challenger c5e3q3s1 a1c5q3u1 c1k4q3s5 c5u1
3 test-the-leader c5i1k1u2 g5m2s2 i4q5s5u3 g4k3s2 k2m1u1
4 test-the-leader a4q1 c4m5s4 c1e5u1 c3o1
4 test-the-leader g4i3s2 a3i2k2u1 g3m1q4s4 a5c4g1q3
3 two-passes a3g2q3 e1q5 g2o4s1 a4e2g3s3
4 test-the-leader e5q3 a3e1s1 g2q3u2 g5u1
4 test-the-leader c3o4q5s2 c5s2 e1g4u1 c1q4s4
4 skip-the-widest e5i4q2 a5e4o3 g3k3q1 a5i5q1 c1m5
4 two-passes a2c3i2u2 e1o2q4s3 a2g4u1 c4e5u2
3 best-challenger i4o1q5u4 c4s1 a1g2q1 c5e3s5 e1g1m1q1
4 two-passes a5e4q2 a4e4m2s1 a5e4k1o1 a1k2m3 g1m2
3 test-the-leader a2i1m2 c1o1q1 a1i5s2 a4c4q3 a5c4u2
4 test-the-leader a1e4u1 i5u1 a3s1 e2o4s5 c2q1
3 test-the-leader c3i1m5s4 a5u1 a5q2 g3s1
4 test-the-leader i4q5s4 c5u1 i5m5o2u1 a5c5q4 k5q1
4 test-the-leader c3i3q1 c3e5q1 a5c1o1 i4m1q3 i5o1
3 skip-the-widest g3i2q3 c1m3q5 a5c1g2u1 a4g5q3
4 skip-the-widest a3e3m4s1 a5o2 g4i3q1 k1o1
3 best-challenger c1q3u4 g3u1 e3u2 c3i3k1u2
3 two-passes a4g2s1 a1c2g3q1 a2o1 k2m1 c3i5o5
4 skip-the-widest g5i4k4s3 a1o3 c5g2i1u1 k5o5q2
4 skip-the-widest a2s1 c4o3q5 e4k4m5u3 i5s1 m5o3s5
3 skip-the-widest c1i2s2 a5u1 k3m3o4s5 c4i4q1s2
3 best-challenger e5i4o2s1 c2i3q3 c5e5u1 k3m3q4
3 two-passes a3c4g4s5 e3i2s1 a5i1k1s2 m5q4 e5o5s1u1
3 best-challenger k3q4u4 a2i2k4u3 g1s3 e4i1u3
3 test-the-leader c4e3i5s1 k3q1 c4e4m1o2 i1k2q2
3 best-challenger a2i4q5 e4g3u1 e4u1 m5u1 a4i1k1s2
3 test-the-leader c4i4q2u1 e1i2s1 c1m4o3s4 k2m5u2 g5k3s4
3 skip-the-widest e1k1s5 a5u2 a2c2e1u3 i3k5m1s2 i1k1o5u5
4 test-the-leader k2q1u1 g5s1 c5i1q2 i4k3u1
4 two-passes a2c1e5u2 e5k5u1 c1o1q1s5 g2i3o5s1 a5u1
4 skip-the-widest c5u1 a5g4o4u3 c1o4s5 a4c4s3
4 test-the-leader e5i3s2 a1c1e3q3 c5u1 i2m2o2u3 c1g2i3q3
3 skip-the-widest i3o4q2 a5s1 a4e5q5 a5o1q1
4 two-passes g2s1 g3k2m1q5 g1q4u1 g4u1
3 two-passes a5q1 c1e5s1 c4m5q1 i4m5s3
3 test-the-leader m3u1 k4o5q4u2 a5c4u2 c5g4m1u2 a1i4m3s2
4 best-challenger a2c3i3o3 e1m3o2 c5g2q1 a5k5s1
3 skip-the-widest k2m3o3q3 a5s1 e5q2 g5q2s1
`,
};

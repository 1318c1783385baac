// Written by `npm run mine`. Seeds and ids refer to these lines by number, so a released line never changes.
import type { DataFile } from './data-file.ts';

export const data: DataFile = {
  format: 1,
  lines: `
3 best-challenger c1q3u3 a2g6s2u3 a4g2o1u1 e5q1u1
3 two-passes e2g1s1 e2o1q1 k2m4o6s3 a6g4o2s3 c6u1
3 two-passes g3u1 a4c5s3 c5u1 g1q1 m3o3s2
3 two-passes g4u1 a4o6q3 m3s1 c4u1 c5e5m1s4
3 two-passes a6q1 i4k1m1q1 k6s1 a5c2g1s1
4 test-the-leader a1i5o4u1 e5i4q6 g3s1 e5u1 a1o6s5
3 two-passes a3e6q6u1 a4c6s3 a3c3u2 a1m1q1u5
3 skip-the-widest e5u1 i4k6m3s4 m5o6s4 e2m1q2 e2i2k3u2
3 two-passes c5m4q4 a1g4i3s2 k1o3 a3c4i6u2 g4k4o1u1
3 two-passes c3s1 c3k3o4u1 a2g2u1 i1m6q2u2 a4c5e4u3
3 skip-the-widest a5k2o4q1 a2g5o2u1 i1o2q1 e3q2 a3c3u1
4 two-passes e2m6q3s5 a5c3s2 e5s1 c4e5o3q4 a5c5e2u2
4 skip-the-widest a2c4g3u1 g1m6q6 a3m3s1 c6g2u1 a5q2
3 best-challenger a4c4o1q5 k5s3 e3q1 c5s1
3 skip-the-widest e5o3 c2k2o1 a6c1g2s2 a5s1 g1k3o3
3 two-passes c1i2m3s2 a3i6s3u1 c3q4 a4i6k6u3 o5u1
4 two-passes a6g1i3u1 c3e6s2 e2o6q5 g4i3m5s1 e4g2s1
4 two-passes a4c6s1 a4q1 g6i1k5q1 i1o1 c6g1q1
3 test-the-leader a5o2 c5q1 i6u1 i5s3
3 skip-the-widest e3g2s3 e2g5u1 i3m4u5 c6q1s1
3 skip-the-widest c3s1 a4u1 a6c4q5s1 i1m6o1q2
3 skip-the-widest i4u1 a5k1o5 c5e1u1 k5m2u1 e6o1s1
4 test-the-leader a2q1 c2i5u1 c1k3q3s6 i6m2u1 a6i1s2
4 two-passes e5o4 a6c1e6s3 i3k4q3s3 c5e4q2 c6e3i5q3
4 two-passes e6u1 o6u1 a1c2g4s3 e6g3u2 c1q1
3 test-the-leader i2s1 a5e6q2 a4q1 g3i6k4u1
3 skip-the-widest a4u1 g4s6u3 c3s1 c3s2
3 test-the-leader i3o1 a6c4e6q3 a5o2 i4k5u3
3 skip-the-widest c6s1 e3i4u1 a5c6i4s3 a1m6 i5k1m5u1
3 best-challenger g1i3m2s1 c4e4g3s2 a5i3k4s3 i3m5o6q1 m5s1
3 skip-the-widest a5u1 g4k1o5q5 g4k2q1u1 m5o4s3 e3g2s3
4 test-the-leader a3o1 e1k3q2u1 a5g4i6s2 c5q1 c5i1q1
4 two-passes a1e6g1q4 m5s1 g4o6q1 a5e2u1 a3c1s1
3 skip-the-widest k4q3u1 e3q2 a3q1 e6u1
3 two-passes c3g6u1 m3q1 c6u1 c3k2q2 a4c6g2s3
3 test-the-leader a5o2 i5u2 c6e5q2 c1g1i4o2
3 two-passes a5e6g5s2 a6k5q1s1 c6e1o2 k1m2
3 skip-the-widest e5s1 a3c6o2u1 i4m5s6 c5g3q5
3 wasted-test g3m1 i6k6u1 i3m1 a4c5e5u1 e5g5i5s2
3 skip-the-widest c5g3q5 a6u1 m3s1 a3c3o1u1
3 best-challenger a5e5u2 a5e4i1s6 k3m5o6q6 m3q2s2 a5c6s4
4 two-passes a3c1k3q5 m1q1 c2i4k5s1 c5s1 c3g1s1
3 best-challenger i1m3u3 e3s1 c6g2s5 g5u1
3 best-challenger g6k5m3 a3g4i6s2 a5i6m1o2 i2k5m1o1 c2e6s1
4 two-passes a5u1 a3c1u1 c2k5u2 a4q6u1 o4q3u1
3 skip-the-widest e5q3 k1o1 a3c5e2s2 c6o3u1 g1o3q1
3 two-passes e1q5u1 a3k2u1 e5s3 g1m2q2
4 skip-the-widest a5c6u1 e6m6q1 a3c3m1q1 e2g4s1 i1k5s3
4 skip-the-widest e6u1 c4s1 a2k6o3q4 k1m4u3 a4c6i1q5
3 skip-the-widest o3s1 a5o3q5u1 g3k2m4u3 c2g1s1 c2e3u1
4 two-passes g2k1m3q2 e6g6q2u1 k5q5u1 c3g5u1 g6i3u1
4 two-passes a6e5g2u3 k2s1 a2o5q6u1 o2q5 a5i6k1u2
3 two-passes c1e4g3q4 g5i4q1 a6k1m6q6 e3i4u1 m6u1
4 two-passes g1q4 i1q1 c5g2o2u1 a3e4u1 a4u1
3 test-the-leader a5e5u1 e4m3o6q3 c5u1 i3s1 a1e2q1
4 two-passes c5u1 m5o3s3u1 c4g3k6u1 m3s5 g4u1
3 skip-the-widest a5u1 g3i5k4q5 a2e3q3 g4u1 k3m6o1q4
3 skip-the-widest c1q5u1 g1i4s3 a4u1 e5s2
3 two-passes a5e6s2 k5q1 a3c6g4s3 k2q1
3 skip-the-widest e3g2m5u3 a3e4u1 g3o1s1 e5o2q6 o6u1
3 test-the-leader i4s1u1 a5c2e3u1 e2i6o3 c3o1 e6o1
3 skip-the-widest m5q2 c4e1g1q4 a5c4s2 a6i1q3 k1m5o6q3
3 skip-the-widest c5u1 e2g3q6 o3s1 g3s2 g3s1
3 two-passes a1g1q1 c1g6m4q5 m2q1 a3c3u1 a2c2s1
4 test-the-leader c3o1 a2e3q1 g3i3s1 a5k1q1 i3o1s2
3 test-the-leader i1k5q2 a2q1 k5q1u2 a4c1s1
3 skip-the-widest e1k4s4 c3g2k6u6 c1s6u2 a1o1s3 i5u3
3 two-passes m4u1 c2g5o1u2 a3e1q3 m5u2 c2s1
3 skip-the-widest g1i3k4s1 a2c4u1 a1e5q2 i4m1o3q3 a3e6q5
3 two-passes a6e5m4s3 m5q2 c4g5m4u1 a2e2i3u1 k2q1
3 two-passes k5u1 k1q1 c6e1i6u2 a3q1
4 test-the-leader i5k1q1s1 e4i3m2q5 m6u1 c6g5i4s4 m6s5
3 best-challenger c3q1 a2e4i3o2 a4k3u1 k5s2 a5s1
4 two-passes a5q6 a5c4u2 a1c6s3 m4o4s5 a3e2i3s2
3 two-passes g3o4 e6u1 a2q1 k5m6q4
3 two-passes a5c3q4u1 a3s2 g6i2s1u1 c2q6u5 g3u1
3 best-challenger a5g3q3u2 a3c4e6u3 e1g1i1s1 k2o6s3 e2m3q3
3 best-challenger a5c3k2s4 a5c4s2 k5u1 g3q1 a3k3o5
4 test-the-leader a6c1o4 g2k6m5s6 a1c3q1 c6e5k2s2 i4k6u1
4 test-the-leader c1g2m1 a5o1 c5o1 g3i2u2 a6c4q1
3 skip-the-widest a3e2s1 a3q1 a2k2m3u1 e2o5q5
3 two-passes i2m3s1 c3e6m3u1 c6k1o2s1 c5e2u1
3 test-the-leader k2u1 c5q2 i1k3s1 c5s1
3 test-the-leader a3c5q2 c3o1 i5s3 g1i3q1
3 test-the-leader i6o1s4 c6u1 a5c6k3o3 a5c4m1s2 i5k2u2
3 test-the-leader k2u1 c4e1g4u1 c6q1 a5c2o2s1 i1k5u1
3 test-the-leader a2g3u1 g3k1o6q5 e6m2u1 a5i6s3 k3s1
4 test-the-leader c1g2i3u1 e2i2o6u5 a1c2i1q1 a5s1 e3q1
3 best-challenger a6e5g3u3 e6o2q6s1 a6g2m5u4 m1o4u1 e1i2s1
4 two-passes c4m5u1 i1o5 g2q1 e5g2u1 c2e2s1
4 two-passes a5q1 i5k2s6 e6k3o4 a4s1 a4q1
3 two-passes c6u1 a2c2u1 a4i3o1 g1o1s1
3 two-passes c5e6g6s6 a3g3u1 k2o2s1 i4m6o3u1 c6k2o1s2
3 skip-the-widest e2s1 c2s5u6 c5e5i2u4 e1g5u4
3 test-the-leader k5u3 e3q1 i1k3s1 c4s1
3 skip-the-widest i5s3 e5u1 o3s1 e1g4q6s1 c2e3k3s3
3 two-passes a5c5m1u2 c1k3o2 a6u1 k1m4
3 test-the-leader k2u1 e3q1 i2k6q1u1 a6i1s1 e5s1
3 two-passes a6e4o1u2 a6o5u1 a1c2u1 g1s1u2
3 two-passes a6c1m5u2 i1m3o6 a4c2u1 e3o1
3 two-passes a6s1 a3e6g5u2 c5e2g6q6 i2m3o2u1
4 two-passes a2i5u1 a6e5k1s2 a2e1g6u1 c2i2o6u1 m1q1
3 best-challenger c5e3s5 g1i4s4u4 a5c6q2 c3s1 e5u1
3 best-challenger e4k4o6u1 c6i3s4 e1g6m1s2 c3g3u1 m4s1
3 test-the-leader g1i6o1q3 a3e2o1 g1i6q1 a2e1m1
3 skip-the-widest i5s3 k3m5u5 a5u1 c4e5u1 a6c6q1s3
3 test-the-leader e4i5o3 a6q1 a1c4q1 i5u2 a3o1
4 test-the-leader e2k4o3 c2m3o6q5 a5c6u1 g3q1 a6s1
3 best-challenger a3c3o1s4 c4g2k2u1 e1i2s1 a1q5s3
3 two-passes a1i1q2s6 a6i2o2u1 e5q4 a3c6q1u2
3 wasted-test a1c4u1 a2g6k2s3 c3m5o6q5 i2k1u1 k1m5s2
3 two-passes g5q6s3 a3i4o2 a4e3u1 a2c2u1 e5k1q1
3 two-passes a3i6m5u1 k3q2 c1e6u1 c2q1
3 two-passes a4i5s1 c1k6m2q3 c5i5o3 a4c3q2 a4c2s1
3 skip-the-widest e1g2s1 m3o2s2 a5u1 g5s3 e4m1q4
3 two-passes c5m5q2 a3e3u1 a6e4q1u1 i2m2q2u1
3 test-the-leader a2e4q1s1 a2q1 k3s1 c1o5u1 a5g1i5u2
3 skip-the-widest i1o1 c2e6s1 a3o1 g4k4u1
3 best-challenger e3q1 k1q1 e6g5i4q3 a2g6u1 a3c1m3u1
4 two-passes m4q5 a3i4q6 e4s1 c5i2k1u1 c6g3m6u1
3 best-challenger c5u1 g1i2s1 k3m6u1 i2m6q4u3 c3s2
4 two-passes e4u1 c5u1 a4e2k5s6 c4m3q6u1 o1q2
3 two-passes a2q1 e6u1 k3o1u1 c2g4o1
3 skip-the-widest a2g5o1 e4i6u1 c3k1 a4e5o1
4 test-the-leader a5o1 a6k1o1 c2g2k4q5 c5g1o1 e6q1
3 two-passes c4e2m1q6 c5s3 a1e4k4s3 a5c5u2 m1o2s1
3 two-passes m5o6q5 c3e3o6q5 c6u1 a5g3u2
3 skip-the-widest a4c4s1 a4k3m4o1 c3o1 k5o3 c5i5k5s2
3 skip-the-widest a6g2o2u1 a6e3g2q6 a1o6q2 c5s1
4 two-passes c5i1k6u2 a1g6i3u1 a4u1 k5q6 g1q5
4 test-the-leader a6s1 c1m3q5s1 a2c1e6q5 e1k6u1 a1c2q1
3 best-challenger a1q5s3 a6g4i3s5 a6o1s4 g5u1
3 skip-the-widest a3g4k2m6 i2o1 a2o1 e1i6u1 c5q1
3 test-the-leader c5u1 e2o6s1 k3s1 c4e2u1 c4e6m2s3
4 best-challenger a6i1o4q4 a6i1u1 c3e1s1 a6o1s1 k2m5u4
3 test-the-leader i5m5s4u3 c6q1s1 a5u1 e1k6u2 a2c1e3q2
4 best-challenger a6c5q2 a4e4m5u1 a1c2o1 a6e5u1 i2k5m5o6
3 two-passes a4u1 g2q5s4 c5s3 i4m1q6
3 two-passes e5k2m3 c4g6k1m5 a4q1 a5q1 i1k1m1
3 skip-the-widest c3o2 a6e3u1 a5e3k1q2 e1k3o1q2
3 skip-the-widest a2q3s6u6 a6i6s5 a5c3u3 e2k3u3 c5k5s3
4 skip-the-widest e6k4u1 k4m4o3s5 a3e4g5q4 e5k4m6u2 c6e3g3s2
3 best-challenger c5u1 a2c1s1 e1i5s4u6 a1c5s4 a1e5i5q2
4 two-passes i1s5 a6c3o2s2 a5c1u2 g4q5s3u1 c5e6u3
4 two-passes g1k4m2q4 e5m2s1 c1e1g5s1 a4c5u1 e6m4o1
4 test-the-leader a5c3q1 a5m2 c4g6q1 i1o1 i6q1
4 two-passes a5c1u1 k3o1q4s3 c5e3i6u4 a4u1 c3m1q4
3 skip-the-widest i3k2m5u1 a3o1 a5q1 c1e3k3s1
3 two-passes k6o5 c6i3s2 m3o1 a2e1g3s1
3 wasted-test i3m2 a5q1 i6k4m5u1 e5i1o2 g3q1
3 two-passes e1o6 c6u1 c1o1 a3e6u1 a6e3u2
4 skip-the-widest a4c5s3 a4c1u1 c5u1 e3m1o2u1 a1o6s6
3 skip-the-widest o5s2 a2i5q4s2 a2g3u1 a3s1 c5i6u5
3 skip-the-widest a5u1 i3m3o5q4 m3s1 e4g1q1s2 e5k5s3
4 two-passes c4s1 a5c2k1s2 g2m2q5u2 c6g1u1 c4g5m6u2
4 two-passes e5q5s3 e3k3u1 g2k5q2u2 g1q5s4 c5e4g4u3
3 test-the-leader k3s1 e5u1 e1o3q1 a6e2k3u2
3 best-challenger i2q3 a1i4m4s3 o5u1 c5u1 a3c1s3
4 test-the-leader a3o1 a5s1 g2o1u1 c5s1 e3g4u1
3 skip-the-widest c3u1 g2i3u3 c4i6u3 c1q1s2u3
3 two-passes m4o1q2u1 a1e6g3u2 c1i4o6q6 a5c3g4u3 i3s1
3 two-passes i1k6o5 k2o3 a3i6s2 a5g6s2 c4q1
3 test-the-leader g2o5s1 a5e6m2u2 e5u1 k3s1
3 skip-the-widest c1e2s1 a5u1 c5g3s5 i5q4s1u6
3 best-challenger a3i5s1 i5k6q2 c6q1 a3c6m2q1
3 skip-the-widest a5o1s1 i1m5u1 k4u1 c5u1 e3k4o6q1
3 best-challenger c3g1k1o6 k5m3o4q4 a4e1q3 a2c3u1 a5g6o2u2
3 skip-the-widest a1m5s1 e5o3 c3o1 c5q1
3 skip-the-widest a2q1 m6u1 c4o6q1 c3e3u1 e6g4q3u2
4 test-the-leader a4q1 a5e1g3s1 i6k1s6 c3o1 g3i3u1
3 skip-the-widest a3c2g5s6 a6m6s5 g1q2 c1q6s2
4 skip-the-widest c3e6u1 a5o2 e6g1m6q2 c6e4u1 i2k6q5
3 skip-the-widest g4s1 a6s1 g3i6o3q1 a6g3k1m6 c3o1
4 test-the-leader e6g5q2 a3o1 k3o2u1 a5e1g6u1 k6u1
3 two-passes c3s2 e5u1 i1q2 o1q1 e2k6m3s4
3 two-passes a5i3k4s2 e6u1 e5q4 c4e5o2u1 m6o3q2
4 two-passes i2m5s3u4 e5k4u1 a1e5m5q4 a3e2s1 a4u1
3 two-passes c1g1i4q2 g6u1 a3o1 a5s1 e1m3q3
3 two-passes e6q1u2 a4c2k3s3 e3q4 m5o6s4 a5u1
3 best-challenger k5m5o1q4 c6u1 c3q1 c4k3o6 a6c1q5
3 two-passes c1e6q1 e5u1 k3o6s2 e6i1s2 c3g3q5
4 two-passes a3c1q1 k4o3q6u1 a4s1 e4g3k6u2 e3m3o3q2
4 two-passes a5i2o3q5 k1m3o5u2 c3e1s1 g5s1 e6g1s2
3 two-passes a1c6q2 e6o1 a6e1u1 a2q1 e1k5m5u3
3 skip-the-widest c1q3s2 a1c1q1 e2i5s4 a3e3s2
4 two-passes e6g3u2 e5u1 o5q3s4 m1o6q3s4 a5g3s2u1
4 test-the-leader k6o1q5 a5c5q3 a5g4i1u1 i1k6s1 c5i1o2
3 best-challenger c6u1 g1k6q5 a1g2q1 a5e2q4 i3k5s1
4 two-passes c6g6i3s5 e1g3m3s4 m3q2s2u1 i4u1 g6u1
3 two-passes c4e3g6s5 g1o5u1 c2e1i3u1 e1g6o1s2 e4k3o6s2
3 two-passes c3e4s1 k5m4 a6q1 g6k3o4 a5c1o2
3 best-challenger c1i5k5q4 a6o6q1 m6u1 a2k1s1 a1e4s1
3 test-the-leader k3o6s4u5 c1e5s1u1 a5c3u2 m5u2 c1e1s1
3 skip-the-widest i2s1 c3o2 a3o1 a3c3g1o2 a3c3s1
4 best-challenger a6m5o5 e4g5u1 k5q3 a4c6q3 a5q1
3 test-the-leader m6s1u1 e6i5o1s4 a5c5u2 g4k4q5 m6o2s5
3 test-the-leader i4k6s3 a5m1s1 a2c3s1 i1m1s1 g5o1
3 skip-the-widest g2o3 a1o6q2 a1i1k3q2 a1c6i2q4 e5q3
4 two-passes a2g1i6u1 a3k4o5q1 k3o2s2 e3q1 c3e5g4s2
3 best-challenger c6e3u2 k5s6 a3g2q2u1 c3s1
3 best-challenger o5u1 a3i3q5 c2g1s1 a2g3u1 e3q1u1
4 test-the-leader a1e2m1 i5o4 g2i4q1 a5m3 c5o1
3 test-the-leader i5k5u3 a2q1 i3k1q2s3 e6q1s1 e6u1
4 test-the-leader a3c4s2 a4g5o6u1 i2o3s4 a5e5g3s4 a3g4u1
3 two-passes e2q6s2u1 a4s3 e1s6 g1i4m1u3 c5u3
3 best-challenger e6u1 m5s1 c3q2 e4i4o5q2 a4e5m1q4
3 skip-the-widest a1o3s5 a5i6u1 i5s3 a4e5s3
4 skip-the-widest a5c5g5s2 e3k3s1 e4m3o1 a2c5e3u1 i3m3o2q2
3 skip-the-widest c3e3q2 a5s1 c5g3q5 i1k4s3
3 two-passes e6i4m3 a6q1 a6o1 g5i6m1q5
3 two-passes e4g4u1 a3c6g1m4 e5g6o4 i1k6u1 c6e4o5
3 skip-the-widest k5u3 a1q1s4u3 c2g1u1 a1e4u1 c3g6s4
3 two-passes a4s1 a3c2i4q5 a4e5s3 g3q5s4 c5s1
4 two-passes a4m6q1 a1e2i6q3 e5s1 g6i2u1 k5o3u3
4 skip-the-widest e6u1 a4e6s3 e2g2s1 k3o4s5 c5i4o6u2
3 two-passes m2o3s2 c5e4u2 a3e3g4u3 e3s1 i1q1
4 best-challenger c4e6g5u2 e6g1k3u1 k2m3s3 g3q1 a3k6o5q3
4 two-passes a3o2q1 g4q6u3 a5g6q1s1 a2e6g1u2 a5e6g1u2
3 skip-the-widest c5m3 g2q1 a3m1 a6e5s1
4 test-the-leader e3m4o6u2 g6s1 a4c1o2 a2e5i5o3 a4e1g6u1
4 two-passes c2g1s1 a4i3q6s3 e6u1 e1o6u5 a2e2u1
3 two-passes a5c6u2 e5g4q3 e6i1k1o3 a3c2s1 i3o2q3
3 two-passes g5k3q4 a3e3q2 c4q1 k6m2o3u1 g6u1
3 two-passes m4q1 a5k5q3 c1m3o6u3 g1i6u1
3 skip-the-widest c2q5s5 g5s3 a3s1 a1c3u1
4 skip-the-widest e2k5s1 a6e2g6q5 m4q5 a6c5u1 g4k5m5u3
4 skip-the-widest c4e4q1s1 k2m5s4 a3g5u1 i5o6u1 a5q2
4 two-passes a5o5q5u1 a6e5g6u4 g1o3q6s1 c6u1 i5k1m3s4
3 two-passes a1e6u1 a4i3q1 g2i1m2o1 e1k3m5s2 a4c4q3
3 two-passes c3e6g1u6 k4m2s5u2 c4e5u5 i1s3u2
3 two-passes c2k6q2u1 a4q1 g5q1 a6s1
3 two-passes a1q6u3 i3u1 g6o3s5 e6k4u3
3 two-passes c1q4u1 a3s1 a6e4q3 c1e5k6u3
3 skip-the-widest c3s1 a2q1 e3s2 a2q6s5
3 best-challenger a2e3u1 e3q4 m1o3s2 c1e5s4 a5i6s4
4 two-passes c4e6g5s5 c2m4u1 c1q6s4 c2e5i6u3 c5i5q2s6
3 two-passes k5m2o1 e1o3q2 g6i2m2o3 a4s1 c5q3
3 best-challenger a5u2 a1s4u3 a6o1u4 a5i6k4u3
3 two-passes k3m4o3u1 k6m1o6 e6g5i4u2 c5m2s1 a2c5i6q5
4 two-passes g1q6 a5m4o6u1 a3s1 c2m6o4s3 i5u1
4 test-the-leader i6k1s1 a6i6u1 e1o2q2 e3q1 c3o2
3 two-passes a1q6s3 g3i5m6u3 g5s3 a1e1q5
4 two-passes a1c3s2 a4o1q1s2 c5u1 a3g4k6u3 m2q3u1
4 test-the-leader i6u1 g5o6q6s3 a4g1k3u1 c2e3s1 a3q1
4 test-the-leader i1k5s1 k5m1q5 e6i5u1 a5o3 e4i6m1q2
3 skip-the-widest e2g6m3s2 g3q2 i2m6o3q3 e5s1 k1o6
3 two-passes e2m6s3 a1c5s2 a4m4o5 c4u1 a4u1
3 skip-the-widest c5u1 a2o3q5u6 a1e2g5s5 c5e4s3
4 skip-the-widest a5s1 c4i4u1 e5m4o5 i1k3o5u1 c3k3m1u1
4 test-the-leader c6g1q2 i3q5 c6e5o1u1 a1k1o1 g6i1k5u1
3 test-the-leader a5u1 a6u1 i3s1 a4c5q3 c1m2o1q1
3 two-passes i5q5s3 i5k1s1u1 a1g5s1u2 o6s1u2 c4u1
3 skip-the-widest e1m4o3u5 c3i2s3 e5u1 a6m1s2
4 test-the-leader c3m1 a5e5q1 c3g4o1 g1i6o5s1 e1i6q1
3 skip-the-widest e1s6u2 c2s1 k3s4 c5e1o3u4 g5i5u6
3 test-the-leader i5s2u1 i6u1 a3o1 a3c2q1
3 best-challenger c4e6i5u4 c4i4k1o6 c6u1 e4o1q1 k3q1
4 two-passes a6m2s1 i3m5q3u6 a4m5q2 a2e2u1 a6c1g4u1
3 two-passes a5e4i3u4 i3m2q5 k3s1 m1o2s1 a3c3e3u2
4 test-the-leader g5i3q4 a5q3 k6m3s5u2 a2g4u1 a5c6g3s4
4 two-passes a5u1 a1c3u1 k1o2s4 c3e4s2u1 k4q5s1
3 two-passes a3e6u2 a3o3s1 k2m5o2s3 c6g4q1s3 a2i5u2
3 skip-the-widest a4c1u1 g3s1 a6m1s2 e6q3u1 k3q1s3
3 two-passes e6u1 a3e4i1s2 i2k2m3q5 c4e1k4u1
4 test-the-leader a6c2g3s2 a5k1s1 i6q1u4 c1g4i6u2 a3q1
3 two-passes c6i4k1u2 e5m5o6q2 c1e4i2u1 e1o6q1
4 two-passes c3e5k1o6 c4k5o3 i1k1m4o4 c6g4i3q3 a6c5e5u1
3 two-passes a5o2u1 g6u1 a5i5s2 m2q1 m4q1
3 test-the-leader c3q1 i1k2s2 a3e2s1 a3o1 i6k6m1s4
3 two-passes g1q1 c5s3 c1q5u1 i3s1 a5q4
3 skip-the-widest a6q1s1u1 g3i4u4 c6e3u2 i1u2
4 skip-the-widest e1g6q1 k5o6 a6c5s1 k6s1 g3o1
3 test-the-leader a5c1k1q1 c5e6u1 i5s2 g6i5o3
3 skip-the-widest a4c3o4u2 c6k2q6u1 a3e2u1 o3s1 e1m2u1
3 two-passes a1c6e3s3 a4g3o6q3 k2m5s2 a2c5g6u3 a2g1s1
4 skip-the-widest e6s1 i5o2s1 i2m5o4q6 a3q1 c6g3u1
3 test-the-leader a5s1 c6e3k1q3 k5u3 k3q1
3 skip-the-widest a3m1o2q1 m6u1 a6u1 c4i6u3 k4s1
3 two-passes c3e2i6u1 a6e1u1 a5q2 m5q2 c1g3k4q5
3 two-passes a3s2 c1q3u5 a1k5o6u4 c5s3 c5u3
3 skip-the-widest a4e4o5 a4e5u1 i6m4o3s2 a3c6m2u1
3 two-passes e5u3 m3u2 c3u1 e1s6u2
3 two-passes a5q2 a5c5e4u2 e2o6u1 a5c2o4
4 test-the-leader a6c6g4s3 e3q1 i2m3u3 a3q1 i5k6u2
4 two-passes i2o1s1 a6i5u1 a3e2k5o3 a2e3q1 a4s1
3 skip-the-widest c2i2k5m2 i2k6m3 e3i3q1 a6c6i1s1 c4e1g1m2
4 test-the-leader a5c5q2 a6k1q1 i6u1 a2c2g3s1 i6s2u3
3 two-passes g3o1 c6s1 g5k3m3u2 a3c2q1
4 test-the-leader e1k1o2s2 a5o3 c2e3s1 a5c1o1q1 a1g3k3q1
3 skip-the-widest g2i2q1 i5k3m3o1 c4i6o3 a5q1 k3o1
4 two-passes g4u1 c4g4i3u3 c5e2m6u1 a1q6s5 g6o5q2s6
3 two-passes g2k5o2s2 c5q1 g2i1m1o1 a3e3o1 a6s1
4 test-the-leader a1o5q1s5 e5k5q6 g6u1 a5g2i4s3 a3s1
3 skip-the-widest e1o4s2 a6e5s4 c4e6q3s3 e4q3 c4u1
3 two-passes i1k3m3s2 a5u1 a6g3o1s2 c3e3s2 e1o1
3 skip-the-widest g2k1q5 g5s3 c3g1m2u1 a6c3g5u4 c1q6s2
3 skip-the-widest e4k5q3 m3q1 i4m3u1 m2o1q1 a5s1
4 best-challenger c6e6u1 a4i3s1 c5k6m2 a5g2q1 g4k4m4u1
3 test-the-leader i4k6u3 c6u1 a3q1 i5m2s4
3 two-passes a2i6m4q5 a3g4s1 a1e5o1q2 a1g6u1 k1m4o4
3 two-passes m5o2u1 a6o3q1 a4i2o3s2 a4g3u1
3 skip-the-widest c2q6s5 a3e1i1u1 c1g2s1 g3s2
3 test-the-leader e4g5i6o5 i5u2 a3o1 a5e4u1 c6s1
3 two-passes e6u1 a2q1 g2o3 k1m2q1
3 best-challenger a3e2m3 a1c3e2o1 a4c6i1m3 g4i5o5
4 two-passes m5o1q3u1 c6e5q2 c5e4g5u2 c4s1 a5c6q4u1
3 skip-the-widest a1o4q2 c5s1 a3c4g2q3 e2g3q3
4 test-the-leader c2e6s1 a2c5o2 e5q1 g5k5o6s5 i6s1
4 test-the-leader i3m1s6 c6e4s3 a2q1 a5e3o6u1 c4g3u1
3 best-challenger c6g4s1u5 g2i1u6 a3c2s2 a2c1e2u1
3 test-the-leader a4c5u2 c3s1 k5u2 c5g4q3 k6s2u3
3 two-passes g5k4o3u2 a5e5s6 a3e3k4s4 a1q1 a1q5s3
3 test-the-leader a5s1 i3q1 a5c5u1 e3m6o4 e6o1q1
3 skip-the-widest c2e5g1q5 a3e2o2 a1o3q3 a3e3q2
3 two-passes c3e2g6s4 e1m2o4s6 c5u1 a3e5q3u2 a3c2i6q5
3 best-challenger g2m2q5s1 a5u1 c3e4m1s2 a4q3
4 two-passes a5o1u1 a5k1q2 a2k2q3 a6c5e6u4 c2q6s5u1
3 two-passes a3c4s1 g6m1 i1k2 a3i3s1
3 two-passes m5o2u1 c2e3g1u1 a5k3m6s1 g1i5o2q5
4 two-passes g1o1 k4o5u1 a1c3s1 c2q1 c6u1
3 skip-the-widest c2i5s2 a1o4 c1o6s1 g5q3
3 best-challenger c5u1 a2e1q1u1 i3s1 m1o3s2 c2m2q3
4 test-the-leader i4k2s5 a4c3m1s1 a5e2s1 a3c6u1 i6u1
3 two-passes a3c5o6q6 k2o6s3 c1g3u1 a6e3u2 e3s1
3 two-passes k2m3s1 c1g5q2 a2o3 c5g2u1
3 two-passes i2k2s1 a6c6g1s2 a5c1o3 c3e3k4q1
3 best-challenger c6q1 a5i4k5s2 i3o4 c3e3o2
3 test-the-leader c6e5g2o3 i5s3 a6m1q1 g1i4s1 c6e2s1
3 two-passes k3o4 a6e3g6u2 a4c1e2q2 a2g3k6u2
4 test-the-leader a3c3q2 g2k5u1 e2m5q6s2 a5i1q3 c3e6g2s2
3 two-passes g4i6o3u2 i4m5s4 i5k1s2 g5u1 m5o3q6
3 best-challenger g1i3s5u3 e3s1 a1c6s5 c5u1
3 test-the-leader k5m1u2 c2g3s1 g1k5q2 a4c4q3 a1e6o3
3 best-challenger k1o6s2 i3o1s1 e2o1q1 c5g4i3u2 e2g3q1s2
3 two-passes a4c5e5u2 i4m4q5u2 i2q1 a5s1
4 test-the-leader c5e5q1 a6k1o1 i5m3 i3k4u1 a2c6k2o1
3 test-the-leader a5q1 g6u1 a3o1 a5e4i1q1 g5s3
3 two-passes m6o4q1 m3q2 a2g2i5u2 g4i2k1q3 a2g4u1
3 two-passes m1o4 a1e5u1 e2g1k6q6 i2q1 a6i6o6u1
4 two-passes i1q5 a1c6g5u3 i5u1 a1i2k2s2 i2o6q6u1
3 two-passes a4c5s3 c6i6u1 g3q5s4 a3c4m5q3
3 test-the-leader k3s1 g3o5q4s1 a4u1 a2c6k4u1 e4g6s3
3 two-passes i1k1m5q4 k5o3 i5u1 a4c5k1s1 a6c2e5u2
4 test-the-leader k6s1 e5q1 i2m3q4 a2c3o3 e3o1
3 test-the-leader i2k1u1 g6i5o4 a3o1 a4g2q1
4 two-passes a2c1e1u1 a5u1 o6s5 m1o2q4s1 c5g2s2u1
4 test-the-leader a6c6m4q1 i6o3s4 a6c6e3u1 c3o1 a3g1i3s1
4 test-the-leader c1g2q1 a5g5u1 a5e5g3s2 g1i1m3q1 e1o6s1
3 test-the-leader k5s3 k5u1 c3q1 c6e4g4s3 a3c4g2o3
3 test-the-leader e6q1 c1e2q1 i1k3s1 a3e5g6s3 k5u3
3 two-passes g4i3u1 c5e1i3q4 m2o6q1 a3m4o6u2
3 skip-the-widest a3c2o2 c3g5q5 a5i1q2 a2o6q5 e4o1
4 test-the-leader e4o3q6 a3q1 e4g5u1 a5k2m3q1 c3e4u1
3 two-passes a6e1u3 e5k2u3 e1s6 c5u3 k3s4
4 best-challenger a5c3k6s3 e1o6 i5m6u1 e3q1 c3i5u1
3 skip-the-widest a5c4q1s2 i3k2s3 a5e5o4u2 e1q5u1
3 test-the-leader e4o1s1 a1o4q2 g5u1 k3s1 a1e4g5u2
4 two-passes e4o5q4s1 c4e3i2u1 k5o6q5u6 a5e4s2 a1e5g2u2
3 two-passes c4u1 k1o6 c5u1 i4m6q5
3 best-challenger e6u1 m6u1 g2q1 g3k5o4q2 a3e5q5
4 two-passes e6i3u1 a2e1q1 c4s1 a3c4q4 k5o4q6
3 skip-the-widest e6u1 k5q2u2 c3q1 e3q2
3 two-passes c5q2 i1m3q2 c4e3u1 a6k6u1 e2i3m2o3
3 best-challenger a6q1 g3m1o5s1 c2e1o2 c1e5o2
3 test-the-leader i5s3 a5e5g6q2 g1i5k1u1 a2c2q1 c3o1
3 skip-the-widest e6q5s4 e1s5u2 a5u2 i6o4s5u2 g1i4u3
3 skip-the-widest k6u1 e3m4o2 a4g2s1 a1k6u1 c5g6k1q3
3 test-the-leader i1k3s1 k2u1 a3q1 c5g4u1
4 two-passes a5m4o6q2 g1o5q3 a6c5u1 a1g5k3s2 c6g3q5
4 two-passes a1c6g3u2 k3m6s4 o3s1 a2c6g1u2 a4i3m2s3
3 two-passes a1e4u1 a6o5q5 e5g6s3u2 g3s1 m6q1s3
3 best-challenger a4c3s5 m6o1s6 m6u1 a2c3u1 c3s1
3 two-passes a3g3u1 c6e4q1u1 e2m2o1s1 e6g5m3s3 m6q1
3 skip-the-widest i3m5s6u1 c6e5q3s4 a5e4u2 c3s1
4 two-passes k6s5 c3e1s1 g4m4q1 g5i5o1q2 c4g5s1
4 skip-the-widest c5e6u1 c5k5m4 c2e5q1 e4i3s1 g5m6o2q1
3 test-the-leader e2g5i4u1 c2e1o1 i1k6m5u2 a5m1q1 k3q1
3 two-passes m2o2s1 g6u1 a6i5o4u1 g6i3u2 m4o2q3
4 two-passes a5i4o1 a4c2i4q5 a4s1 i5m6q5u2 c1e5u1
3 skip-the-widest a5c4s1 a5e4o2 c1g6i5o4 i1k3o3 i3k6u1
4 best-challenger i2k6s5 a5c2s1 a2m1o1 a5e3g2u1 c3o1
3 test-the-leader m3u1 c3e6q6s1 m5s4 a5u1 a2i1s1
3 skip-the-widest e3m1 a4q1 a2e5u1 a6s1 c6g5i4o6
3 best-challenger m6u1 c5e4s2 c3g3o6q1 c5k5u2 e5i5q2s1
3 best-challenger a5c5g1u2 a3o2q4s1 m3s1 o5s2 a3m4u2
4 skip-the-widest c5g6i4u1 a3c3s1 e6i5m5s2 a3o1 e1m1o3q1
4 test-the-leader g1i2m2s1 c5g5i6q2 a4e1o1 c3m1 a5o1
4 test-the-leader a3e2i1q1 a1c4o2 i4m2s2u1 g2i5s1 a5c1g5q2
3 skip-the-widest e3q2 k5m6s5 e2g4q1s1 a6c5u2 a5g4q4
3 test-the-leader k5s3 k6u1 a3e5k3u1 c1e6q1 a6o2q1
3 two-passes c5e3u2 k5o5s2 c6g5u2 c4e5q4 m1o6
4 test-the-leader a1i5q5 g1q3s2 e2i4u1 a4o3q1 c3s1
3 two-passes a2u1 c5u3 c5g6o2u6 i2q1s6u3 k1q1s2
4 test-the-leader a5c6q2 a3o1 a3g4k4o1 a1g5s1 e3g2o5q6
3 best-challenger c1q6u1 e6o1s4 c1g3i2s2 g3i4s1 e2q1
3 test-the-leader g2k5u2 a4c5o3 a6c5q2 a6q1 g5i3o3
3 two-passes a1c3g4u1 i5m1q1 a4q1 a1g3i1m3 a1c3q1
3 best-challenger a1q4u4 c4e3q1u4 a1g6s3 a1e6g2u3
3 two-passes g3q4s5 a3c3u1 a5s2 c5i5q6
3 two-passes i5k3m4o3 a3e6m2q3 g5u1 c2g6u1 k2q1
4 skip-the-widest a5s1 k3o2q5u1 a2o3q1 c5g4o5u2 c2e3k2u1
3 two-passes a2q1 g2k5o6q6 c4i5u1 a6k4u1 c6u1
3 skip-the-widest g5i6q4 a3c6s2 c4i6k5s4 e2m1o6 m3q1
4 two-passes e4k6s5 o2s1 c5u1 i1k6q6u1 a5c6i6u4
4 two-passes a3o2 e2m2o1 a1e2g3q1 a2e2q1 i1o2
4 test-the-leader k3q2u2 a6e6i2s3 c3m3q1 e5i2k4u2 a3q2
3 two-passes g5k6u2 a6k1q1 k1m1o1 c3e4u1
3 test-the-leader c5e5o4q1 i1k5u2 a5u1 i5m2q1s5 a6m1s2
3 two-passes a1c6g2o6 k6m5q4 e4i5m1u1 a2e5u1 a5e6q4
4 test-the-leader i3o1q3s4 i5k1u1 a6e3s2 g5k4q3 c5q3
3 two-passes a6g5s3u2 a1q5u1 a5s3 c2q3
4 skip-the-widest e1m3o5s1 e5i2s1 a2g6k6s3 a6c4u1 a6k4m5q3
4 two-passes c1e5o4q6 c5e3g5u3 a5u1 a3i4k4u3 i3o1q4s4
3 two-passes k3m4o1 e6g1q2 a3i3o2 c5q1 e5k6m4o5
3 two-passes e5m6 a3c2e3s2 c1k6s2 c6u1
4 skip-the-widest c5i1s1 c4e1g4q3 a6c3u1 e3m4u1 k5o6q5
4 two-passes a4i4u1 e6s1 c3e1s1 i3k1q2 i1o2q1
4 two-passes c5e4u2 c2o6q5s4 a5o1q3 a1m5u1 e3s1
3 test-the-leader i1m6u2 c3q2 g3o4q6s5 c2e3u1 c5i1s2
3 skip-the-widest m1o3s1 a3e3u1 k5o4q6 e1k6u2 c2i3q1s1
3 best-challenger a6e3s1 a2m5o5q4 c3o1 a5c5o4q3
3 two-passes g2s5 c5u3 a2u1 i2s5u3 a3i2k5s6
3 two-passes a2c5m3s2 m3o1 a6i5u1 e4g5k5u2 k5o2s1
3 two-passes i1o4q3 a2g2u1 c5u1 a3i2o6q4
3 two-passes a1c3s1 a5e6i1u2 g6m1u1 k3m3q2 c4k2q3
3 skip-the-widest a6e6m3s4 a5c6u2 g1o1 i3s1 k6m1s3
3 skip-the-widest e6i2q1u1 c6e2o3s2 c3i4o5 k3q1 a5u1
4 two-passes a1k5q3s4 g4i1u1 g1i3u1 m1s2 a6o1s2u1
4 test-the-leader g4k4m5s6 a2c5i3s1 i6s1 a5c5k2o3 c3o1
3 two-passes k4q5 c6i2m3s1 k5u1 g6u1
4 two-passes c4u1 i2q3 c1g4m2s1 g1q5 a3i1k3u1
3 test-the-leader g6k2o5u1 a3o1 g2i5s2 a6s1
3 skip-the-widest m5o1s2 e3i3s2 a2o2q3 e6s1u2 a6c2e1u2
4 two-passes c4u1 o5u1 c2e2q2u1 a6e4g5u3 g1m4q5s1
3 two-passes c2k1q5s5 a3s1 a3g3u1 c5g4q6
4 two-passes a4m1o5q4 i6s1 a6c6g1s3 m4q5 e6g4s3
3 two-passes o6q1 i3s1 i5u1 a6e3q4u1 c1k6o6s5
3 two-passes a4g4u1 k5o6u2 c6u1 a2c3k2q4
3 two-passes a3e5k4s1 e2q1 c3e2q4 m1o3 c6u1
3 two-passes g1k4 c6o1 a2i3o1 a2e3m1
3 test-the-leader g3k2q3 a3o1 g1i6s2 a6s1 c5m2
3 two-passes a3i4m1 i1k6s1 a4g3m1o5 c6s1 c6i1k2s1
3 skip-the-widest i5s3 c5o1s2 c1q3s3 e6u1 c1g1q1
4 test-the-leader c5i5s3 m4s1 e5u1 i3o4q5s6 a4c1s2
4 test-the-leader i6u1 e2k5s6 a5s1 a3o1 a6c2u1
4 two-passes m4o4u1 a5g2u1 a3c6k5s3 e2g2i5u2 g1o2q3s2
4 two-passes a3e3q2 a5i6u1 c1g2o4 e1o6 a4c6g3s2
4 skip-the-widest a1g5u1 c6g3u1 a3g5q3 e4i6o4q5 k1m5u3
3 two-passes a3q2 a3k2s1 g6m1s2 a4k3m5q4 a1o6s2
4 skip-the-widest a3c5s1 c6g3s1 g5k1m3o6 a3o1 e6k6u1
3 skip-the-widest c2i6u1 c3o1 c3e6u1 i5k6o4
3 two-passes a4c2q1 c6s1 a4m4o2u1 m5q1
3 two-passes a4k3m3q3 a3s1 c1m1s4 a5s1
4 two-passes a6e5g4u3 c4u1 a4m3s4 m3s4 a3s1
3 two-passes c6u1 a4c4o1s2 k1m6o6s3 c2i3q4
3 test-the-leader a5s1 i5k5o1u2 a3e3i2o3 c3q1 c2m3o5q5
3 best-challenger a6q1 a6e2k5m2 a4e1g3q2 i5o1 a3e4g2m3
4 two-passes e2i2m2s3 k6q1u1 a3e6i4u3 o2s1 g5u1
3 two-passes a5c6k3s4 i1o3s1 i3o2q1 g1i5s2 a3e2u1
3 two-passes e6s1 a5c2e3o3 i1k1m3o2 k6s1
4 test-the-leader c4e3o1q2 c6s1 g1m5u4 a3q1 e1m6u1
4 test-the-leader a3c6g3u1 a6e3q2 i6m1u5 a6c1s1 i6u1
4 test-the-leader g2q3s2 e3q1 g3i3u1 a5e1s1 a4k5q1
4 test-the-leader c3g6s1 g3i3s1 a3o1 i2k1s2 a4c2k1q1
3 best-challenger c6e2q5 a4e6i6s3 c3q1 a1o4s2
4 skip-the-widest c3e2s1 e6g2u1 a1g5o3u1 k3m1q5 a3q1
3 best-challenger a1g6o1s3 o3s1 e3g2i2s4 a1m1q5 e5u1
3 two-passes g1i4k2m5 a2g5q1 e4o1 a6g4i4s1
4 test-the-leader c3q1 a4c6u1 c2o1 k1q1 i2k5s1
3 skip-the-widest c1s6u1 a2k2s3 e2g3u3 g6i1q6u3 k2u1
4 two-passes a5s1 a2c5u1 a6g2u1 c5k4m6u1 e1i3q6
3 two-passes a2c1e3u1 c5s1 e3q1 e3o2 i5m3o6q5
4 skip-the-widest a5c1e3s2 c2k3o1q2 c3e1g3u1 a6c5s3 i1k6u4
4 two-passes e6i2u1 c6u1 i3o5u3 e5o4q1 a6g3s1
3 test-the-leader a6k1q1 g5q3 e2g6m1s1 c6q1
3 two-passes i1k3o2 a2c1o1 k1m3 e4i3s1 a4e5g2u1
4 test-the-leader k1m2s3 c5q3 g1i6o4u1 c6u1 a5e3g5s4
4 two-passes c4e5u1 g4s1 i6s1 c6i4m5q4 g1k4o4s5
3 skip-the-widest i5s3 a3c2u1 k2m5u5 e3s1
3 test-the-leader a3o1 i5u2 e1i3q1 a5q1 a6e4k2o1
3 test-the-leader a3q1 i5s1u2 c3o1 a5s1 g3i6u2
3 skip-the-widest k6m1o1 a3g5s1 c2k5s1 c5o2 k3o2
3 test-the-leader a3q1 i6k4o3s6 c6u1 g1k6u2
3 skip-the-widest i6u1 a5c6s2 c4e1m5 i5k6o4 a2c6g6o5
3 two-passes k6m2o3u1 k2o2u1 e5g5i4u2 a4e3k1u1
3 best-challenger e6g2o1s2 i1k1m4s3 e6u1 c5g5q6
3 skip-the-widest a2c3i4o3 i5k4u1 a6c6e5q3 k2o1 k4o1
3 skip-the-widest e1o3u2 c3s1 a2e3u1 g5q1s2
3 skip-the-widest c3s1 g2m3o4u4 c4g1u1 g5q1s2
4 test-the-leader c3q1 k6m1u5 e6g1q2 i3k3u1 a6e2u1
3 two-passes a3e3u1 c5i3u1 e3q1 k5q1 e1m6q5
3 test-the-leader i5s2 g5o1 a5s1 c6m1s1 i4q1s2
3 two-passes c3e1s1 e6u1 g5q1 i4m5o6u1 g6i5o4
3 skip-the-widest a2g3q3 m5s1 g5o6 a2c3u1 e4u1
3 two-passes c5g1u1 c6i2k6u1 c5g4m6u3 k1o3 c6q1
3 two-passes i2o1 c3e6g6u2 a5g4o3 e2m6q1u1
4 skip-the-widest e5k4q2 a4g5m2s1 a4c3e5u1 k4m5o1s1 c4e4m1s1
3 two-passes k6o5q2 g4o1 a6e6g3u2 a5k4s1 k5u1
3 skip-the-widest a3s1 g1m4s5 a4c3q3 e5u1 c5g6q4u3
3 two-passes o3u1 a5g4s3u2 a3i3u2 c6s5 i3m3q3s4
4 skip-the-widest a2q1 a6i4o4q5 k1m3u2 c2i5u1 a5s1
3 test-the-leader k6u1 a4c2e3u1 k5s3 a5e5q3
3 best-challenger a2o1q2 a6i5u4 e3g3s2 a3c6e5u3 m3s1
4 test-the-leader a6c4o1s3 a4i3s2 a1o6s5 c3i6m3q5 a5e1k1u1
3 two-passes m6u1 a3c3k3s2 i5o3q3 a5c2e6u2
4 two-passes o6u1 a5u1 c4e1g6s4 g2q4s1 c3e5u2
4 test-the-leader e3q1 g2i4u1 g4o4q5u4 e5s1 a2c5k4u1
4 best-challenger a4k3m2 a6c2u1 g5k4o2s2 c5k2u1 a4c1e5u1
4 two-passes c2e1s1 c2e1i2u1 c1o6u3 i6o5q1 c5q3
4 test-the-leader k5o3u4 e3g1m5q2 e4g5s2 k6u1 a4c1g1q2
3 best-challenger a1e3s1 c3q1 a3e2q2s1 a2o6s5
3 best-challenger i1m6u5 c3s1 c5u1 a3i2s3
3 skip-the-widest c2e3o3s2 a3m3u1 i5s3 c1q5s3 a2c4g1u2
3 two-passes e5q3 i5o5u4 a2c4u1 c4m1u1 i3q1
4 two-passes c2g3q1u1 a2c3u1 o2q5 e5g3u2 c3g4s4
4 skip-the-widest c3i3m2o3 a2c3o2 a4c5o1s1 a6c6s1 i1k4m1s3
4 two-passes c3q1 a4e6u1 e4u1 i4m6s5u6 a4o4q1
3 two-passes k1o1 a5c5g3u3 m1o1 c6u1
3 test-the-leader g6i2q1 a4g1o1 a6o1 g1i2s1
4 skip-the-widest e6g4u1 e5o3s1 i1m4q4 c6k1q2 e6i1s1
3 skip-the-widest c3q1 a3s1 a3e6u2 i5o5q3u4 g5q2u1
3 two-passes g3q1 c4g2q5 m6u1 a1e4g6u2
3 skip-the-widest c6e2q5 k5s1 i2m3q3 c6u1 a6e5m2s3
3 two-passes a2k1q1 a3c5o6u3 o6q1 g6u1
3 skip-the-widest e1i1o4 a5g4u1 a3c2o2 c3k5u1
3 skip-the-widest e6i1m6u1 a2e2i5q3 k2m3s1 e3k4u1 c3g6s2
3 skip-the-widest a5c6e5u3 g2u1 a6c5k4s5 c3m4q6s1 o5u1
3 skip-the-widest a1o6q1 e2g3q3 a4g2o3 a6g5k6s4 c2o5
3 best-challenger e5u1 g1o6q5 a4g5s6 i3s1 k1o6s3
3 skip-the-widest c3o1q1 a6c6m5u1 a3q1 i1k6q5 a5s1
4 test-the-leader e5q3 a2e5o5u1 i1k3s6 g6u1 a4c6s3
4 skip-the-widest g3k4o6s3 c5i1u1 g5u1 a6i1s2 m5u3
4 test-the-leader e5i1m5s1 g3o4q4u2 c1i6u1 a3q1 c5e5s2
3 wasted-test e3g4o1 a6e4u1 a5e4o4 i4k2m1o5 a1e6s1
3 two-passes a5c5s1u1 a6u1 c3q1 m5u1 e5k2o5u1
4 two-passes a4e1q1u1 a5c6e3u3 o2s1 i5k4s5 e4u1
3 best-challenger m1o5s2 a3g1q5 c5u1 g5m4s3 c6g3q2u3
4 test-the-leader e6k2o5s1 a1o6s5 a4m3q4 a5u1 i3s1
3 wasted-test a3o5q6u1 e1m2u1 c5u1 e4m5s3 o3s1
3 two-passes e3g3u1 a3k6m3s1 g4o5q1u1 c3m1s1 m4q3
3 test-the-leader g5m3 a6e4o1 g6o1 a2c1k1
4 two-passes g5i4u1 i5k2o6s5 a1e3g3s1 c1e3s1 c5m1o6
4 test-the-leader g1m3s3 e3q1 a6c5g6u2 c5g5m4u1 k6u1
3 skip-the-widest i1k4u3 a1c3i1s2 a5i1u2 a4q1s1 c2q3s6u5
3 wasted-test c2e6s3 e4o5s5 m1o5s1u1 a3c3g3u2 a5q3
3 two-passes a1e2k5q4 c4e6s3 a1o6 e6g5q4 a2c6s1
3 two-passes k5m5q6 k6u1 a6k1q3 e6u1
3 skip-the-widest e3q2 a2g5u1 e1k1m5u3 a3q1
3 test-the-leader g5s3 a5q1 a4q1 e3g6m2q1
3 two-passes a4i6q3 g6u1 m4q3 k5u1 c1g4o4s1
3 two-passes c2m3o6 m3q1 a4c3q2 a5c6u2 a5i4u2
4 best-challenger a6k1o6u2 c2e1s1 a6g5u2 c6u1 k2q1s2
3 two-passes c3e3s1 a3e4k3m6 i5o3 a4e1g3o2 c2o1
3 best-challenger g4m5q6s5 e6s1 c6g2q5 c3q1
3 test-the-leader i4k2m1q4 a3c3e3u1 a3o1 i5k6u2
3 skip-the-widest k6o1u3 c3g5q5 c5q2 a2c3s1
4 test-the-leader a3c5i5u1 g1i3k4o3 a3c5s1 a3c5e6o5 i1k3u2
3 test-the-leader a5o2 g1i6k5u4 g2i2k1q1 c3e2o1 a2c3q1
4 test-the-leader e3i2m5u1 a5c1u1 a6g1s2 c5q3 c1i1m4s6
3 two-passes a2m3 i6k1s1 c4e3s1 k6o1
4 two-passes a6g2o3u1 a4e6u3 a1i6s6 a5c2g4u3 g1s5
4 test-the-leader a1e5q1 g1i5u1 a2c3e5u1 i6s5 a3o1
3 two-passes m1o2s1 a5c3q1u2 a5c4u2 e2g1s1 a1k2q3
3 best-challenger e3q1 i3k5m5u2 c5m6s1 a5q3 a6u1
4 two-passes a3c6g4u1 c4k5m2o4 g6s1 k4q3 a4q1
3 skip-the-widest a2c4u1 c3m6o6q1 a3g4q3 k1m4s1 c1g1i2u1
3 two-passes a3s2 c2k5o5s5 a3i4u2 c1q6u1
3 two-passes a5i5o3u1 a4g4u1 m1o1 k6m3q4
3 best-challenger k6s1 a6i4m4o3 a5q1 a4e1k1o2 a3i3u1
3 two-passes a6s1 a5i1s1 i4q1 e5k5m4
4 test-the-leader c6e4s3 e5u1 a1o6s6 a2c5o6q3 i3s1
3 two-passes e2q1 i1m5o3u1 a2e1g3o5 g6u1
3 skip-the-widest c6q1s1 c3q2 a6u1 k6q4u1
3 skip-the-widest a1e3k3u1 c1g3s1 k6s1 k3q2 a6k6u1
4 two-passes c4s1 e1o6 a5q2 g5i4u1 k6o5
3 test-the-leader g6i3s1 a3m1 g4i6s3 a6c6e1u1
3 skip-the-widest a6e1q2u1 e2q6s5u1 a4c4i1s3 i2k3s2u1
4 two-passes i1o1 a6c1m2u1 a2c2s1 e5s1 e1o5
3 two-passes c3e3o1q1 i2m4o5 k6s1 c1g5s1
4 skip-the-widest a5g3s1 i6m2u1 a4g3s1 c6k4m5u1 i3k4o3q3
3 skip-the-widest g6i3o3u5 a3c2g5s4 a1m1s6u2 a5c5u3 a6o1u2
4 test-the-leader c3e6i1o3 a3c4g5q2 i3k5s6 a3c3m1o2 e1k6s1
4 test-the-leader a3c2o3 c6g5u1 k6q5 a4e4i5o5 k6s1
4 test-the-leader a4c5q5 a6e3s2 i3m3q5s2 a3q1 i2k5u1
3 two-passes e6s1 a1k6q1 g4m6s1 a3e3o2
3 two-passes g6u1 g1o6 a3q1 i3m2o2u1
3 best-challenger c4k1m2u1 e5g3u1 g2m6q4s1 a3c6o1q2
3 two-passes o5u2 a3e3q2u2 a6c5u3 e2q3s2 i5u2
3 skip-the-widest e1m6u3 e5g3u5 g1s1 a5g1s5 c1s6u2
4 test-the-leader a5m5u1 i2q1 e5u1 e3s1 c2o6q5s5
4 two-passes k2o5q6 c6k4m1s3 a3g3u1 c2m4q3u1 a4e5g4u3
4 skip-the-widest e6o6q1 m3o3s1 a6c4u1 i4m3u1 e1g2i4s1
3 best-challenger c1i2o4 a4g6m3s3 a3e2q3 a1o6q2
3 two-passes i1k4 g6i2m5 c3e3k1q1 a6e2i5o2 a6q1
3 two-passes m2s1 a6e5s1u2 e3s1 c2g2u1 a3k5o3q6
3 skip-the-widest a3q1 i1k1u1 c2e3q3 c5s1
3 two-passes i3o6q1 c6g3u2 c5e2u1 g1o1
3 two-passes k2o3 g6i1m6u2 c2g5u1 a5c4s1 a3e1o2
3 two-passes a5e5i1q4 m6o1 c3k4o3u1 a3g5i5u2
3 skip-the-widest k4m6u1 e3g6s5 k1m4s4 a3s1 c5u1
3 skip-the-widest c3e3u1 e5i1q2 k3q1 a5g1m6u1 c2g3s2
4 test-the-leader a5e5u1 g1k2o3q3 e3m2o1 c6m1q2 e1k6s1
3 best-challenger c5s1 i2k3s4 c3q1 a5e3q5
3 two-passes e1k6u1 e5k2s1 a4q1 c6g1i1u1
4 skip-the-widest o3q2 e5u1 k4m6q5u2 c3s1 c4m5u2
3 skip-the-widest e3s1 k1q1 c3g5s5 a4e1u1 o3s1
3 two-passes e1o1 c3g3s1 k1o1 a5g2u1 m5q1
3 skip-the-widest g2k3o2u3 i1s2 e1s6u2 e1g1i3u3 e3i1u2
4 two-passes c4i5q1s2 m1q2 a3k4q4u1 a2c1i3u1 m5u1
3 skip-the-widest g1i4u3 i1s2 a6k2q1u4 e1s6u2 i5m6s4u1
3 test-the-leader k5s3 c5e4q3 i1k4u1 c1g2o1 c3e2s1
4 test-the-leader a5c5s3 a5q3 e5m5o3u1 c2g5u1 k5s6
3 two-passes a2c2g5s3 g2i5s2 e5u1 g1i2m3q3 k2m6s3
4 skip-the-widest e2k3m3q3 k2m3s3 a2e1q1 c4g5u1 e5g5s2
4 skip-the-widest e3k5s1 a1e5q1 a6q1 a3o1 i5k2m5q5
4 two-passes c1m6o4 e4g5q2 a6i5s1 e2o1 g4k4m5o4
4 test-the-leader e4s1 a6e1s2 g1k6s4u2 a6e1u1 g2k1q1
4 two-passes a2q1 c4k4o5q5 a5g1s1 k5s5u1 c2e2u1
3 two-passes a3i3m3q5 a3e1u1 c1o6q5 a5u1
3 test-the-leader g5q3 e2g3q1 a6c3o2 a3m1
4 test-the-leader c2o1 a3k4s1 i3m3q5 c5e6u1 a5o3
3 wasted-test g5i5q3u3 o2q2u1 e3g1u1 i2k5u3 g4k3q3s5
3 skip-the-widest e4o2u1 e3s2 a5i4q1u2 a4g4q5s2 a1q6s3
3 two-passes i4k3s1 a3c5e5u2 a5k6u2 c4o1 m6s1
4 test-the-leader g6u1 a3c6u1 c5s1 e4k4q5u3 a3o1
4 skip-the-widest a3o1 c5i4m4u1 g1i4s3 a3c5e2u1 c6s1
3 skip-the-widest o5s2 e2m1s1 i3s2 e5u1 a1o6q3u1
3 test-the-leader i5k6s5u2 a5k1o2 i5s2 a5s1 a3c3q2
3 test-the-leader a5e1m1o1 a6q1 i5q1 i5u3
3 test-the-leader a2q1 i5k6s4 g5u1 g1i2q6u1 a4c5q2u1
3 test-the-leader c3e3s1 i4k6q1u3 e1i6k3s2 a6o1q1
3 best-challenger a1q5s3 a3c3o1s4 a5c3i4s3 g3s1
3 test-the-leader g4k3q2u3 i3u1 a6u1 e3g3o1 a6m1u1
3 two-passes e5k2u2 i5s2 i4o5s3 m5o5s4 a4u1
3 two-passes m1o1 c3k2o3u1 e5g5q3 a4g6i5u2
3 two-passes c2e5i5o6 c2o1 k4s1 e2g5q2 c6s1
3 best-challenger c5i2k2o6 a6u1 a1c1e1q1 c4e1u2 k3q1
3 skip-the-widest c5u1 k1o3 g5i4u2 g3m2q2 c4e4q5
3 two-passes e4u1 k2m3q3 c3k2o4 a3g4u1
4 two-passes e4u1 e6k5o3u1 a5g1o4q3 c4e6u1 k1o1u1
3 skip-the-widest e1k2s3 g5u3 a1k1u1 c1s6u1 c1m6s5
4 two-passes e2q1 k1m1q1 a6c4e3s3 a5o6 a6e1u1
3 two-passes a5g5u2 c4g1q3s1 c5i4k1s3 c4i5s3 m4o4s3
4 skip-the-widest i3m4o6 c3o1 c5e4s1 c6q1 g2i4m3s1
4 skip-the-widest e3i6k4q3 c5e5u1 k6m3o3q1 e1g4m5o1 a5q1
3 skip-the-widest c1g3q2 a1m5s1u1 a4u1 e3s1 a3q2
3 test-the-leader k5q2 a6u1 a3c1g6u1 e3q1 k5u3
3 best-challenger c6e2m4u3 e1q2 c3s2 a1q6s2 e3q2
3 two-passes a4c2g5s3 a6i5u2 a5q2 g5i1k4q6 m4s1
4 two-passes a4s1 a3c2s1 c6o5q2 k5q3u3 g5s1
4 skip-the-widest a5c6s2 g2k2o3q3 a6c3o1q2 c6s1 g4m3s1
3 two-passes a4o1 c4e3s1 e5k3m4s6 c3g2i6s1
4 test-the-leader c1q5s2 a2e3m3q3 a6m3o2u1 c3s1 a5e5u2
3 two-passes a6c6o2u1 a6i2k6q3 e2i6q1 i3s4 a5q3
3 two-passes a5g1m2u1 a1m1s6 a6e1i6s6 a6s1u1
4 two-passes c4u1 e1q5u1 c5m5q4s5 c6e4k1u3 a2q1
3 two-passes a1e2q3 a2s1 c2s1 k1m4q1s2 c6g4o1u3
3 two-passes a5m6 g5s1 c6s1 i4k5o2
3 best-challenger a4k5u1 c3e5g1q2 i4m3o4 a4c5u1
3 best-challenger i1m6o1u1 g5m6q3 a5u1 c2e3i2s2 a3q2
3 skip-the-widest c6u1 m5s1 a1o1 e3g2k1q2 e3q2
3 wasted-test a1o4s5 c6m1s4 i6o3u4 e1s6u2 g5i5u6
4 two-passes c6g3u1 a2e3o5 e6u1 e2m5q4u1 c5s1
3 skip-the-widest a3e3q1u1 a6e4g5u3 g1m6u4 i5s3
4 test-the-leader k4o1q3 c5o3 c6e1q2 a2e6i3u1 k6s1
3 two-passes a2g4m1 c6q1 a5o1 e5g5k1q6
3 wasted-test g2k3o1 g3m6s2 c5e5g5s2 a4c3g6u1
3 two-passes c3e2k2u2 e5u1 a3o3s2 c5i1s2 k1m3q6
3 skip-the-widest a5e4s1 a3c4e3o3 e3k4s1 i3o4
3 skip-the-widest a5s1 k6q3s1 g5q3 c5g1q2 c1k2m5o2
4 test-the-leader c4e5o1u1 a6i3s2 c3q1 k6s4u1 i3k3u1
3 wasted-test i6u1 a5e2m6s1 g1k2q2 m2o5 e4k1q2
3 skip-the-widest a1e3s1 a3e5s5 c1q6u1 i1q1 a5c6o2u3
4 two-passes a3g2u1 a3c5u2 c3e3g4u3 a2q3s1 o3s2
3 skip-the-widest g4i2s1u2 a6k4m5s5 a5i6u2 o3s1 c4m4q5u1
4 skip-the-widest a4c5e3s2 e1o3q2 a5k5m6s2 c3q1 a4c6e5o1
3 test-the-leader a1c5s2 a3g2u1 m3u1 k4o4s2u3 i3q1
4 test-the-leader a5e6u1 a5o3 c4e4i1o4 k5o3s2 k6s1
4 two-passes a6m6u1 m1s1 a5q1 c2o5q1 c2g2u1
3 skip-the-widest g3q6u5 g2i3s2u1 e5u1 c5e6s4
4 test-the-leader a3e6g3q4 c1k5s1 a3c6g1u1 a5c3o6 g1o3q1
3 skip-the-widest e6s1 a5m1q2 k3s2 c4g1q3 c4e5g6s3
3 skip-the-widest e2g3q3 a1o5s1 e3q1 a3c5k2s2
3 two-passes c1i3s6u6 e5u1 c6q4u1 a3c5u3
4 skip-the-widest a2e4g2u1 i3m3o4u1 i5m2u1 c5s1 c6g3m1q3
4 test-the-leader a3c2o3 a5e6q2 k5q4 k6s1 c3i6k2u1
4 two-passes c6g1u1 a5c2k6u1 c4s1 i1o1q2 c2k3q3
3 two-passes c5u1 a4q1 m2q1 g5i6k5u3 i4q3
3 skip-the-widest m3o6s1u1 e2i1s1 a1c4u1 e3q1s1
4 skip-the-widest c6g1s1 m5o6q6 a5e6u1 m5u1 a1e2q1
3 best-challenger k6m1q2 e5q6 c6g2s5 a1q6s2 e6k4m2u3
3 skip-the-widest a5u1 e3s1 g3o4s6u3 c2i3s3 a6g5u2
3 skip-the-widest i1o6s3 k5q3s1 e3s2 e5u1 c3s1
3 two-passes c5e6g3u2 i3m1o3q3 c1e4q2 c5g6i6u2 c6m1o2
3 skip-the-widest e1k3o4q6 a5u1 a1e3q1s1 g6m5u3 o6u1
3 skip-the-widest g4q5s1 e5u1 g6m4u3 o3s1 c1g2s1
3 test-the-leader a5e6u1 i5o2 e4q1 i3k4u2
3 skip-the-widest m3q1 a1c3g6q6 a5i1q2 g3m1o6 c3g5u1
4 two-passes a1m4o4s2 a2e3i2u1 a3c6u2 a4c6k3s6 o6u1
3 two-passes a1e3q1 a4e2s1 g3k1o2u1 e5i2u1 i1o6q2
4 test-the-leader a5c5e3s2 c3e3o2 c6e1q2 c3g4k6u1 g5o6q1s4
3 skip-the-widest i5m2 i3q1 g1i4m6s1 c4e5o3 a5q1
3 two-passes k2o3 e5g2u1 a6e3i3s2 e6k5m6u3
3 two-passes a3e3o1q1 i2m5u1 a6u1 c3i3m2o4 a6s1
3 best-challenger a4i4s3 c1e6o6u1 m5u1 a2c5e3u2 g2k5s2
3 best-challenger c1q6s2 e2g3s3 c2i3k6u3 a1m3q4
4 test-the-leader g1i1m5o5 a6e4k1o6 a5c4e2q2 a3o1 k6q1
3 skip-the-widest m3s1 e6g1s4 g5o1u1 a5u1 c5o6q4
4 test-the-leader i2s3 a6m5u1 c4e6s3 c6u1 c2q1
4 two-passes g6u1 m1q1 i1q5 a5c4u2 a3i6u1
3 two-passes a2e3u1 m6o5u3 m6q2s1 c2i6o1s3 e3u1
3 skip-the-widest a5c4e5u2 g5q3 a3q1 g5o6q5u3
4 two-passes c1e4s1 e2i3o3s1 a5c4q3s1 a5c3s2 e1m3q6
4 test-the-leader a5u1 a2c3q3 a4c5g3s3 k6q1s2u2 a1k5q2
4 two-passes c2g2u1 a6e5u1 e2q1 k2s3 a2i3m4q2
3 two-passes a1c3u1 i1o1 e6q1u1 a3c1u1 k5m6q3u1
3 test-the-leader a5c2e5u1 e1i5m1u2 g2m1 c3m1
3 best-challenger a1s4u3 c3k3s2 a6k2u5 g3u1
3 two-passes e3i1m3q2 a3e6m2u2 c3e3u1 k2m6q5
3 skip-the-widest e4k1s1 g5i5s6 e3g3s2 g4i4s1 c1e1q5s6
3 two-passes c3s5 a4k6s3 a1s6u3 c1e6g3u6 c2u1
3 best-challenger g3m5q3u4 a6g1s2 c6o1s3 a3c2u1
3 best-challenger g4o6s1 c5q1 c3o2 a3c3m1q1
4 skip-the-widest a3s1 a6g2m5u3 g3m1o3u1 e1q5u1 c2e6o1u2
3 two-passes a1e2q1 a5k4q5 m4q1 c4i2u1 c6s1
4 skip-the-widest g2k2q1 a3o1 e6q1 k2m4q1 a6e5u1
3 skip-the-widest i3o2q1 a2c3m1q1 c6e1s1 c4e1o3
3 skip-the-widest e4g4q2s3 e1i2o5s6 a6c1i2u1 a3c2o1s1
3 test-the-leader a3c2q1 i4k5u3 a4s1 c2e2g6u1 g3i6m3u1
4 test-the-leader c6e1o2 a1c6g6u1 g2m2q2u1 c3o1 a5e3i5s2
4 two-passes c4o1 a5e4i4q1 c4k3m2 c3m1 i3m2q1
3 skip-the-widest a1c2s1 c1q4u1 g6i1s4 a5e6g1q4
3 best-challenger a4i3u3 a2g3u1 e6o3q6s2 o5u1 i1k2s1
3 two-passes i1o4q1s3 e4i3u2 m3q2 a3e2u1 a3e3k2s3
3 skip-the-widest a5e3i6s2 i6o1 i5o3 a5q1 a3o1
3 skip-the-widest g3i2k5u6 c1q1s3u3 a2e6s3 g3u1
3 test-the-leader i5u2 g6i6m1s2 a3o1 a6e6q1s1
3 two-passes c6u1 c4q1 c4u1 i2k5o3 k1m6
4 two-passes c2e6i5s4 i1o5s2 a4s1 a2i3o3q3 a3c3e3s2
3 two-passes k2o5q5 c5g4s1 e2k2o3q4 c6i1u1 a3g1u1
4 two-passes a2m1 g3o5 c5o1 e3m1 a6g1k4m2
3 skip-the-widest c3o1 a3e5g3u1 e5i4k5s2 i3m3s1
3 test-the-leader a1c5u1 c5g2m1s2 k3s1 a2g6k6u1 e1o2q2
4 test-the-leader c5g2s1 a1e5k5u1 a4c3q2 g4o3q4s1 e4q1
3 two-passes g2q1 m5o4 a5m5q4 e5s1 c3g4u1
4 two-passes a5i6o3u1 i1q1 e4u1 e3s1 e1q6
3 best-challenger m5o5s4 a2c2g1u1 c3s1 a4g3q3 c5g1o1s3
4 skip-the-widest a4c6e5u1 k2m5s1 g3o1 a4e3q1 g6k6m3u2
4 test-the-leader c6g6u1 i6s1 i1q1 a4c6e3q2 a3c5k2q1
3 two-passes a3e6k6u1 a5c6e3u2 m1o6q1 a6c1q3 k6o5u2
3 best-challenger k1o6u1 m1o2s2 a3e2u1 c3g5k4s4 c4s3
3 test-the-leader i4o1 a5o1 i2q1 a5e4m3
4 two-passes g1i5o4 c6o1 a5o1 e3m1 c5g6i4u1
4 two-passes a5c4u1 a5o4 c3o1 c6g1s1 k3m2o1u1
4 two-passes e5u1 e4u1 o1s1 c4g2m1u2 a1i1q4s2
3 skip-the-widest a2c5s1 g1q2 c3q1 g5q3 a4s1
3 two-passes i3k6q1u2 a4g3o4 a3c1s1 e6u1
3 test-the-leader g2o6u1 k3s1 e5u1 a4e3s2 c5e5o4
3 skip-the-widest a5s1 a6i5o2s2 c1e5q4 k2o2q1 i1k3m2o5
3 two-passes a6e4m3u2 c6q5 a3c3u1 i1m3o5
3 two-passes m3q1 i1k4q3 c6m1u1 a2e4u1
3 test-the-leader g1i2u1 g5m2 a5c5k1q1 c3m1
3 two-passes a6e1u1 c2e3s1 a6k6q1u2 g3m6o3q5
3 two-passes c5e6g3u2 i1o1q1 a3c6e5q6 e3k6u1 a5c6m6q3
4 two-passes g1o2q6u3 i3k3m5u3 c2g5k6u2 i3k1q3s1 a4u1
3 best-challenger c6i3u1 k5s1u2 e3q1 e5g3q5
4 test-the-leader k6o3u5 a5i6q3 g1k6u1 a5q3 c5s1
3 best-challenger a2e4o1u1 c6u1 i1o6 a5c4q6
3 skip-the-widest k4q6s1 o3s1 e3g5m6s5 a5u1 k6o1u2
3 test-the-leader a5g1o2 i5u3 c4s1 g3i6k1s2 a6c2q1
4 test-the-leader a3m1 e4g5s1 a6e5s1 c5o1 g4m3s1
3 skip-the-widest g5s1 k5u1 c1g2o5 i1k1m6q4 g1i2q1
3 two-passes a4e6m2s3 k6o6s1u1 a5e2g6u2 k3m5s1 a1g6q1
3 two-passes a5o4 c5i6o2u2 g1o5 e3k4o6 c6u1
4 test-the-leader a6e6u1 i6s1 a3o1 i3k1q3 a2e5m1o1
3 two-passes o5q1 g4u1 e4o5q2s2 c5q2 a5u1
3 skip-the-widest c6e5s2 a3q1 a1e4q2s1 i5s6
3 skip-the-widest o3s1 c5o1s2 m1q2 e5u1 e3s2
3 two-passes a2c1s1 a4s1 c1k1s4 a5i2q3
3 wasted-test i1m6 a4c1o1 e6q1 a5m5s1
3 best-challenger a5e3g2s6 a5u1 i5s6u2 c3s1
3 two-passes k1q4 a4u1 c2k6o1u2 a6c4q3s6 a2c3s3
4 test-the-leader i6s1 i5k2s5 a2c5k1q1 a3e3g2s1 a5c5m2o2
4 two-passes c6e4u1 a5g2m6q1 e5g5o2s2 a2c3g2s1 i3k1o5s2
4 test-the-leader a6g5i2q4 c5q3 c3k3u1 a5c1e3s2 k5o4u4
3 two-passes c5k6s1 e3g5q1 i1k6 g5m2
4 two-passes a4g6u3 a6e5u2 m5s6u1 a3i1q6s2 a3c4e5u3
3 skip-the-widest g3s2 a5u1 m1o2s1 a3e3s2 a1g4m1q5
4 skip-the-widest i2k5s4 a3o1 e5o4 c6s1 a5c5u1
3 skip-the-widest i3m1 e1i5k6q2 a1c1g1o1 a5c5q2 c4e6o3
4 skip-the-widest a1m1q4s5 e6k2o5u2 a5e6s4 c3g3u1 a5g1m1u1
3 skip-the-widest a4u1 a5g3k2u2 a1o6 c5q3 a3g3m5u1
3 two-passes m5u1 i4m6q5 a6e2i3s1 a4e2g1u1 e5i1q2
3 test-the-leader c3o1 c5q1 i5k1s1 i3k3u2 a3c4e2o2
3 test-the-leader a5c2e2q2 c3o1 i5s3 g5i6k4q3
4 two-passes c5e6u1 a3e2g6s3 k3o4s3 c5e6k3q4 g5o5q2
3 test-the-leader c3q1 i2k6q3 e4s1 k5u3 e5g6u1
4 two-passes a3c1k3s2 a3s1 g2m1q3 e1q5s1 c3e1u1
4 test-the-leader k6m1o1u5 i5k6u2 a3c2q2 e3q1 c4s1
4 two-passes c6e6u1 e4u1 g5q2 k5o3u5 a4c5m6q3
3 two-passes m2o3s2 i5k4s3 e3i2q6 c6i1o1u2 c4u1
3 skip-the-widest a3q1 c5s1 i2k4u3 c3q2
3 skip-the-widest a3e6g2s4 e6k2o5q3 a4u1 c4g1q1s2 k2o3s2
3 best-challenger g5i6o1s4 a2c3u1 c3s2 m6o5u3 k1o3q1
3 skip-the-widest c5i4k5s2 i3o4 c6q1 a3o1
3 two-passes a5c3i6u2 e1m5o5u2 c3g1s1 a1c6o5q2
4 two-passes a3c4s4 a2e2g2u1 m5q3s6 g1m2o4u1 a2c4g6u3
3 test-the-leader k5u3 i2k5s2 a6e6g1s3 a1e2q1
3 skip-the-widest g3i3u1 k3o1 a4c6e5s2 c5k2m5 e5g2i2o3
4 two-passes e4i1k2o5 a2c5e6q3 a2c4e3q1 a5e4g6q3 i1m2o3
3 skip-the-widest e3q1 e2i6k6o5 i6q1 a6c5o4 a6s1
3 two-passes k6m5u2 a3q1 c4g3u1 c5i4o6s1
3 test-the-leader e4m3o6q3 e5u1 i3s1 c5q2 a5e2m2u1
3 two-passes e6u1 a2q1 k5m4u2 i1k6o4q1
3 skip-the-widest e5s3 a1q6s1 c1m1q2 a6i1k5s5 a4c3o5s2
4 two-passes a5o5q4 a5e3s1 a4e6k6s3 i4m3q6u6 a2c5e5u3
3 two-passes a5s1 e1i3q6s4 a5q2 a6g5i4q3 a3c3o1s3
3 two-passes a1g1q1 a5m3o1q3 m6o1u1 a4g3u1
3 best-challenger m5s1 e6k1o5q1 a5i4q5 c5i4q3 a1c2e2s1
4 two-passes k4o1q3s3 e4u1 e2i3u1 o1s1 e6k1u2
3 best-challenger e1g4k4s3 a4e5s6 e1q1 o5u1 c5u1
3 two-passes e3m1 a1g4m1 a5c2q1 a5m4 i6q1
3 two-passes e3q1 e6g1u1 g5i2k5u1 g4o3q4 a6c5o6
3 skip-the-widest g3i1o5q4 c1e3k3u1 c1g2q1 a5s1
3 best-challenger a3c3u1 a6g6o1s3 g2m5s4 c3q2
3 two-passes e5i2o5q2 g1m4o6s2 a4e3u1 c2e2u1
4 skip-the-widest a3k3o5u2 e1q3s3 a4g6u1 c3g3u1 a3s1
3 two-passes c6e4o5q4 g5s1 e3i4o1s1 m6s1
3 test-the-leader a5c6i2q4 k5m4u3 k5q2 a3c5u1
3 wasted-test k5m4u2 a2q1 c6u1 a4e2s1
3 test-the-leader a5u1 a3s1 g3m1q6s5 k5u2 e3i5q3
3 two-passes m2o3 g1i4m5q5 a3e3u1 i5u1 a2c2i1q1
3 best-challenger a1c5e5s3 e3o1 a6s1 g5m4 i3o1
4 test-the-leader e5g2o5u1 k1m3s4 c4i3u1 a6e2g2s3 a5q3
3 two-passes g3i3s2 a3e6u2 i5m2o5q5 m5s3 c3g1k5u2
3 two-passes a4c5u2 a6u1 i1k6q1 c2m3
4 test-the-leader c5q3 k5s6 g6u1 a4i5o5u1 a4c1g2s2
3 two-passes a3g2i5u2 c1i5m2s3 o3s1 g1o3q4 a6e4u3
4 skip-the-widest c3m1q3 a6c4s3 a3e1g3u1 c5g3u1 m2u1
3 two-passes c2e3u3 g1s5u2 a6g1o2u3 m3s2u1
3 two-passes c1o4u1 a5i4q5 a6e3k1u1 c6u1
4 test-the-leader c6g4s1u1 a5g2s2 c6m5u1 k4s5 a2c3q3
4 two-passes a4c5e4u3 g1q5 a4i2u1 e2o5q4 e5m4s1
3 two-passes c3i4o6 c5m2s1 e6s1 k1m2o1
3 best-challenger k4s3 c5e4q6 c5e1s1 c3q1
3 two-passes c2g2u1 g4i5s3 c2o6q5 m5o4s4 a3g6u2
3 two-passes a1i2u1 a5o1q6s4 a1e6q1u2 a1q6u3
3 two-passes a5c4o3q1 g2m5o2u2 i4s1 a2e4u1
3 skip-the-widest a3q2 c3s1 a4u1 i6o2q3u2
3 skip-the-widest o6s1u1 a3c5e6u3 a2k3m1u2 a3k1q3s1 e4o1u1
4 two-passes a4u1 c3k4u1 k3q5s5u2 i6q1u2 c2q3s1
3 two-passes k5o1q6 a4c2u1 a2i6o1s2 a4c6o6u1 k1o6u1
3 skip-the-widest m5u2 a5i1s2 a5u1 e6g2q3 e6s5
4 test-the-leader a4k2m3q2 a4e4q3 a4i3u1 i3s5 e4k5u1
3 two-passes e5u3 a1s2 c5u2 a1s6u3
3 skip-the-widest k6m5q5s1 c4u1 e5s3 c1q6
3 skip-the-widest c1q5s2 e5q6 g4i1o5q4 g5s3 c3i2k3u2
4 two-passes c6m5s1 e3q1 a5c5u1 k5u4 a3e1u1
3 best-challenger a6s1 c3q2 a5c6o3u1 i1k3u2
3 two-passes c5g5k1q5 a5g6k1s4 i2s3u1 g5s3
4 two-passes g1o6 e6s1 e3k2o6 c2e1g5s1 a5e6o4s1
4 test-the-leader g1i1k3u1 i2k3o2u4 a5m1s1 a5e4u1 c3q1
4 two-passes a5e6k1u2 i5q6s1 c5u1 a6c5e2u3 m6o2u5
3 skip-the-widest c3e3g3u2 k5m5o3 a6c3u2 c5q3 k3o4
3 test-the-leader g1i4u1 a5k1o1 a3c5s1 g4i2m5u1
3 skip-the-widest g5s3 a6e6k3q5 a2o1q6s5 c3s1
4 two-passes e5i2k3u2 o5s4 a6e4g3u3 c5g4q6s6 a6e1g2s5
3 two-passes k6o3s1 i1k5o3 a2i5q2 a1g6s1
3 two-passes a2o2q2s3 c4g5q5s1 e3u1 c1q6u3 g5i5o1u3
3 two-passes c2e1o1 g4k5o3 a6q1 a3c4s1 a4g4m5
3 skip-the-widest e4u1 c1q1s2u3 i5u3 a6c4q2u3
3 test-the-leader c6i1s2 i4k5s3 e3o6q5 c5g5u2 a3g3u1
3 best-challenger c5q2 a3c3u1 i3k6m6s2 c3q2 k3q2
3 two-passes c4g1q2 k1m6u1 c1m3q1 e3g4u1
3 skip-the-widest e2i3s2u1 a4c5u2 g1k2s4u2 a4o1u1
4 two-passes a5e6o6u1 a6c5e2u3 e1q6 e4i3u1 i1q1
3 best-challenger a1c1s1 a5g3k2u6 c1s3u3 e5i1u2 e2s1
4 skip-the-widest k6m5o3s6 g3m6u2 e5u1 o6u1 i3s1
3 test-the-leader g6q1u1 c5u1 a3m6o3u1 a4i1s1 c3q1
4 test-the-leader a4c4g3q2 c5o2 e1g2m4s4 a3c1k2o1 g6s1
3 test-the-leader g1k5u2 c4e4i1s1 a5o2 a6q1 g1i6o3
3 skip-the-widest i3m5s2 a3o1q1 a1q6 c5s3 a4u1
3 best-challenger i4o5q3s3 a4q3 a5c6u2 c6q1s1
3 best-challenger c5s1 i6o6q1 e3q1 c4q3 k1m4q2
3 best-challenger c3e6m2 a4i3u1 c3o1 a4c4u1 g5k4m3u2
3 test-the-leader a4u1 i5s2 e5i2u1 e1o2q1 a2c6e2s3
4 test-the-leader c3o1 g2k2o1q4 i6s1 c1e5q1 a5c2o2
4 test-the-leader g4o4q5s5 e6s1 a3g3q2 a3k6s1 i6u1
4 skip-the-widest c4e6s1 a3o1 c6i2k5q3 i2m4o3 c6g5u1
4 two-passes e4i5k3u1 a3i1q2 c6e3g4u3 c3e3o6q2 k3s3u1
3 two-passes i6k2s3 a3e4s1 a6c1g5q3 c4e1o1 a5g5o2
3 best-challenger i1m3s2 a3e3u1 c5e3o1s2 a1e2q2
4 two-passes i2m6o5 a6c1e6q3 e3o1 a5c6i1u1 a2i5o5
3 two-passes a4e3i6u3 i1k1o5q5 c3o4q3 e6u1
4 two-passes a5q1 a1c6s1 i3k5q5s1 a5c2g1s1 a3g1m4o2
3 best-challenger a3e2m3q4 a4g6i1u4 a6c5u2 a5k6s3 m5u1
4 test-the-leader a2e6i2m3 a1c1e4o1 i3k1o3 i6q1 a5m3
3 skip-the-widest g6i2s5 k1m6u4 g3s1 e5u1
4 test-the-leader g6i5u1 g2i1m4q6 c3o2 a4c4s1 c4e6i1s2
3 test-the-leader i5s1 a5o2 i2k1u1 c5q1
3 skip-the-widest o3s1 e5u1 c1o5q6 g3s2 a3s1
4 two-passes i6m6u1 c6e1u1 a4e4g3s1 g1o2q3 e2i6u1
3 skip-the-widest e5i2q2 g1m3q1 i3q1 a3e3k5o5 c5s1
3 two-passes a5c6m6o4 a6u1 i1m5 a3e2u1
4 two-passes a5g5o2 a6c5q1 g1k3m2 e2k3m1 e4g4o1
3 skip-the-widest c5u1 c5i5u2 m6u1 a2g3q3 g3m5q2
3 best-challenger a4c1u1 a4g1q3 e4u1 i5m2q6s3
4 skip-the-widest a6i3s1 g1k5m3u1 a1c5g6u1 k5m2o6 e1g2o1
3 skip-the-widest e6g2o1s3 i3k5s5 c4g1u1 e1q4s2
4 two-passes a6g5u2 e4u1 i1m5q2u1 c2e3u1 k3m1q4u4
3 skip-the-widest m2o6s3 e5u1 m2o5q4 e6g6s6u1 a2e1k3s2
3 test-the-leader e1k1o4q1 k4u1 c6g6m1q4 a5s1
4 two-passes e1q5s4 a4c1i3u2 e4g3k4s4 a4i1o3u1 a2m3o4s5
3 skip-the-widest a3c1u1 g5s1 c1e2s1 a5q3 e1i5k3u4
3 skip-the-widest a3o4 c3k3q2 c3q2 k1m3q2 c1e6u1
3 skip-the-widest e5q1s2 a4g6u1 a2c1q1 g5q6s2u3
4 best-challenger k6m5q2 e6q1 a3c3e6u1 e4i2m3u1 e3o1
3 best-challenger o2s1 a3g6u2 a5g1s4 i6k3q1u2 c4o1q6u1
3 best-challenger e3o4q3 m3s1 c3s2 g5i4o2u2 a5u1
3 skip-the-widest e5g3i2u6 c2s5u6 a2u1 c3s1
4 test-the-leader e1k2o2s5 g6u1 c2e6g2s3 g3k6o2u1 a1c1q1
4 test-the-leader i6o1q6s1 a5q2 e6s1 a5i4o5q1 g1i6u1
4 two-passes e6k5u1 e5k6u1 k3m1q2u3 a3c5g5u3 a4i1o5q5
3 wasted-test g3s1 g1m1q5 g2u1 o3s1 a5u1
3 skip-the-widest i5s3 i2m4o3u6 c4e1u1 a1c6g2s3
4 two-passes g5q4s1 i2q6u3 a6u1 e3i3s1u1 a6c6e5u4
4 two-passes k3o5u1 g5i2k5q6 a4e3u1 a4e5g4s3 c6o2s1
4 two-passes m3s2u2 e5q5s4 c2g2u1 e5u1 g5u1
3 skip-the-widest a1c3u1 e1g5s2 g6i3k1s6 c1q5u1
3 best-challenger c1s3u3 a6e5i6s4 c3i5u5 c6e6i5u6
3 two-passes i3m1q3 a5g5i6u1 c5q2 a2g3q1 a1e6u1
4 test-the-leader i6s1 a6m1o1 a5c5u1 a5c1q1 g3k3m3u2
3 two-passes e3q1 a3e5o6u3 c3g4u1 o6q1
3 best-challenger k3q5 o3s1 c3e6g2u2 e2k2m5s3 c2i3s3
3 two-passes a5c3e4s2 i4m1o2 k3o1 c1g4o2 e5i5u1
4 test-the-leader a3q1 a5g3o1q2 e5s1 i6u1 c1m4s3
3 wasted-test c3e3s2 a5u1 m5o3s3 g5u2 k5m3q6
3 best-challenger o3s1 c5g6u2 a4k4u3 i2m6q5u1 m3s1
4 skip-the-widest a3e3o2 e2g6m6u1 i6m5o4q4 c5e5s1 a2c1e3q1
3 two-passes c5i6k4s3 g4i5k5u3 g2k6o4q3 e4g3u1 m3q2
3 test-the-leader a3c6u2 g2o3q3 i1k2s1 c6i4k3u1 c3e4s2
3 two-passes i3k1o4 a6c5s2 i6o1 g3o1 a5q1
3 skip-the-widest k3s2 e4g4q5 a1e4s1 a3q1
4 test-the-leader c2m6o5 g6q1 a5o1 c6e4s1 c3o1
4 two-passes e1k1o2 c3g4k4s1 e1o6 e3q1 c2g2i3s1
3 wasted-test c1o1 m3q1 c3e6m1q4 e1g3i4u1 a4q1
3 test-the-leader e1k1o3q2 a4c6m3u2 c4e1u1 k3s1
3 wasted-test a6e2u1 m1o2 a6k6m5u3 c3e3u1
4 skip-the-widest c6k2o5 e5g2s1 a4c6u1 g5k4s2 i5o6q5
4 two-passes a1g5u1 c4u1 g3s1 e1g6i2s5 m2o5q5s4
3 two-passes a6c6m4o5 a1c4s1 e1g4q6u2 c6u1
3 skip-the-widest c6e2k6s3 c1o4s1 a1e5q2 c5o3
3 best-challenger a3e3q2 a3m5o5 i1k5m6q5 a3q2 a3c3u1
3 best-challenger a5g6s5 c5s1 c3q1 a4k4o5s1 m6u1
3 test-the-leader i1k2s1 g4o5q6 c4e1m1u1 a3g2u1 c3e2u1
3 skip-the-widest e5u1 m6o1q3 a4g5s3 g5s3 m5o3s5
3 two-passes m6q1 e1m4q2 a6u1 a6c3k2q4 a3i1u1
4 two-passes a2g1q1 e1o5 c4s1 g1i3m6u1 e3q1
3 test-the-leader k5u3 a3e1s1 i5k5o2s2 a3q1
4 test-the-leader e1g1o4s1 a3g4k5o1 a3o1 g6s1 a5q1
3 skip-the-widest a3g3s2 e1s4u1 c4g4q1u2 e1k4u3
4 two-passes e2i2u1 c6u1 i5u1 c1i3q4s2 m4o3q2u5
3 two-passes a1g4u1 a1c5u1 a3e1o3 k5m4o5q1 c1k4m5o2
3 skip-the-widest c3m1 i5k2q1 a2g3i3q1 a3c3o1
3 skip-the-widest a1e1i3s3 c3s1 e5u1 k1m3u3
3 skip-the-widest a3c1g6o3 a5i5m6 a4c6u1 c2i6u1 i1k2o1
4 two-passes a5e4i3u2 i1k3o4u5 a2c1e1u1 a4e5g3u2 c1q1
3 best-challenger a6q3s1 a5u1 i6o1u1 k1o3 a1k4m3q3
4 test-the-leader a1o3q3s4 i5k6m3u2 c5u1 a2q1 c2e1s1
3 test-the-leader i5q3 c5q1 i5s1 a6c6e1o4
3 test-the-leader c6g5o2 i5k6o1u3 a3o1 c4e6u1 i5o2
4 two-passes a4m5u1 a4e5u2 a5o2u1 i1q1 e1q6
3 skip-the-widest c5s1 a3c3m1s1 a1o3q2 c5e1g4q6
4 test-the-leader g3q1 a4e1s1 m6u1 m6q1s4 a5q3
3 two-passes a6c3s5u1 c6e1q3u1 a1s6 c6e3g4u4
4 two-passes g2i5u1 g4i2m1q4 i2o5s2 a3c1s1 c3e6s1
4 two-passes g1o4u2 a3g6q2u1 i5m3q3 c4e5o4q1 c3i3u1
4 skip-the-widest g1m6u1 e3m2o2 a6q1 a5c6o4 a3e6s1
3 wasted-test c2k1q3 e3i5k5s4 o3s1 a3i6k3u4 a5u1
3 best-challenger i5o5q3s4 a1c5o2u1 a4q3 a6u1
4 test-the-leader a5s1 c3q1 i4s4u1 a6k2u1 i6u1
3 two-passes g3s1 c1k5o3q3 c5i5s3 g5u1 m5s2
3 two-passes g3q1 a2e2g1s1 i1m5q3 g5u1 g1o2
3 skip-the-widest i5k1q6s3 a1c5k1q2 a5g4u1 c1e6g1q5
4 two-passes a4c5s2 a3o2 c1k3q2 a4g5s1 a6k1m5
4 skip-the-widest k6m1s1 k4m6q3 c5g6m2q2 e6q1 a6c3s1
4 skip-the-widest c6e6s1 c5e2q1 c6k2m3 a3m1 g4i3q4
3 test-the-leader e5u1 e1g2m1q2 a3s1 m5s4 m3u1
4 two-passes c6g4o4s1 c2e4o1u1 e2o2q5s5 c4g2u1 g3i3s2
4 test-the-leader a5c4g6s4 i2m1q1 c5u1 a5q3 k3m6s3u4
3 two-passes m3s1 c4u1 i5o5q2 g2i5q2 c5u1
3 test-the-leader c1e1k6s1 c5u1 k3s1 a6g5m2u2 g1o2q1
4 two-passes e4g1i5u3 a2q4s1 e2m6u1 m1q1u1 c5e3u2
4 two-passes i2m5 e3g3o1 c6i6m6q1 a4o1 a2m1
3 skip-the-widest a5o2s1 c2q5s6 g3s2 e3s1
4 skip-the-widest e5m5u1 a6s1 a6c5q4 c5i3m1s1 e1o3q3
3 skip-the-widest a5g4i1s6 a1q2s3 a2q1 a6c2s3
3 two-passes e2k1m5o3 a6s1 a2e6g1o3 a5e3s1
3 skip-the-widest m5o1s3 i2o6s1 e5s3 c5u1 c3s1
3 skip-the-widest k5o5q6 e5k5m5u4 a3i4s2 a3e3u1 m1o6u1
`,
};

// Written by `npm run mine`. Seeds and ids refer to these lines by number, so a released line never changes.
import type { DataFile } from './data-file.ts';

export const data: DataFile = {
  format: 1,
  lines: `
2 skip-the-widest e1k2s1u3 e3i4q1 a4e4o2q3 a3e4s2
2 skip-the-widest e1g1k1o1 e2k3q1 c2k2m2u4 c4e4g1q4
2 best-challenger c4m4q4u1 g4i1k2u2 i1m2u4
2 skip-the-widest c1m1u2 c4o2q2s3 a4e3o1s2
2 skip-the-widest g1m1q2u3 c4g1m2q3 g3q4s4 a2e4k4q4
2 test-the-leader c2o1q4 a4i3s2 a3c4e2o2
2 skip-the-widest e4i4u3 a2c3k4o3 c4i4m3
2 two-passes e3i4k2u4 c2e2m1 a1e2g3m2 a3c1e1m2
2 test-the-leader a4i1m3 a4g1m4u3 c3o4q4
2 skip-the-widest a2g3m2o4 i1k2q3 a2i1q1
2 two-passes e1g4i3u1 c4e2k4s1 i4m1u4 e3g4i4o4
2 move-the-bar e4g3u1 a1e4m4q1 k3q1s4 a4i1o1q1
2 skip-the-widest e3i1k3q2 a1e2q2 a4c1m1s1 e1m1o1u2
2 skip-the-widest g2o2q1s1 m1o4u3 g4m2o2u1
2 test-the-leader c1i4o3s2 e3g2m2u1 k1q1u1 e3g2o3s2
2 wasted-test a4c3q2 i4m3o4u2 m3o1u1
2 skip-the-widest c3i4k3q1 a2e4o2 c2k4s1u3
2 skip-the-widest a3e1o2q2 a3e4u2 g3i4s4u4 c4e4g1q2
2 skip-the-widest e3g4i2q3 c2i4m4q1 i3k1q4
2 skip-the-widest m2s2u1 a1e4q3s2 a4k4u2 c2g1k1s1
2 skip-the-widest a3c1m3u2 m2s1u1 a3g4i2q3 i1k1q2
2 test-the-leader c3e1g4q1 c3m4u3 g4o2s4 a2k4q1
2 best-challenger a3k1s1 a3c2q3 g3q2u4
2 test-the-leader a2i1m2 a2c1e2m3 e4k4u1 e2m4o4
2 best-challenger c2i2m3q2 e4g3k3o1 k2m3u1
2 skip-the-widest a2k3s3 c4m1o4 a1c4k4q1
2 skip-the-widest c3g2i2q2 a1e1m1q3 c3m3u4 a4c3k4q1
2 skip-the-widest e1k2m2u2 c4e1i3o3 e3k4o3q4
2 move-the-bar c4k1s1 g2q2s3u2 a3k1o2s1
2 skip-the-widest g2q1s1 k1o3u3 e3i3u2
2 skip-the-widest g4i1o1 e4g2o4q1 e4g3i4s4 i4q3s4
2 test-the-leader a3e3k4q1 e4g3k3u1 g1o1s2 a4e3i3s1
2 two-passes e3m3u1 g4i1o3q2 k1m2u2 c2g3k2q4
2 skip-the-widest e4i2k2m3 c1k4o4s1 e2i1m3
2 best-challenger a4i3m4q1 c3e2q1 g3m4u2
2 wasted-test a1m3o1s2 e3i1o1 a1i3o4 e3i2o1
2 test-the-leader a4c4m1 a3i4u1 e4k4m3
2 skip-the-widest m4o1u2 g4m3o2u1 g4k4m3q1 k4o1q2
2 two-passes c4g3i1q2 a3e3g4o3 g3q2s1u2
2 test-the-leader e3m1o4 c2e4i2m4 a4k3u1
2 skip-the-widest e2m1o4q1 e1m1q2u3 a4m1o3s2 e4m2q1s4
2 test-the-leader e3g4q1 k2o1s3 e3m4o3u3 g4i1o1q1
2 skip-the-widest a3e4k2o2 g4k2u3 a4g4u1
2 skip-the-widest e4m3q4 c4e2o3 g4m4s3u3 c3i4o2
2 wasted-test a3c3e3q4 a4c4q1 a1g1o4q3 i1o1q1u1
2 two-passes e2g4q1 a4e4g4u1 g4o2u4
2 skip-the-widest e4m4s1 c2e3q1 g3k2s1u1
2 best-challenger a2g2i4s2 c1o3s4u4 i1o3s1 e2k1s2
2 two-passes a4k3m1 c3i1o1 e4m3q4
2 skip-the-widest a1m2u3 a1e1g3q3 c2i4q1
2 skip-the-widest e4i2o3s3 i1q1s1 m2q2u3
2 skip-the-widest c2m4u2 c1g2o3 e4g1k1o1 e4i2o3
2 two-passes e3i1s2u4 a4e3s2 a4k1o3
2 skip-the-widest k4m4u1 g2m3o2 a3k2o1
2 move-the-bar c3m1s2 a4e2o4s2 k1s1u2 a3i3o3u2
2 skip-the-widest k4q2s3u3 a4k2s3 a4m3q3 g2q2s3
2 two-passes g4i3u3 e4g3i1m1 c4i2k4m1
2 wasted-test g1i1m3u4 a4c4o2q1 c2e3o2s1 e1g2i1s1
2 two-passes e2k4m4o3 e2g3i4o4 g1m3s1
2 best-challenger a4m2q2 a4e4g2o3 i4m3u2
2 two-passes a4c4k2s1 g4i1k2q4 c4k4m1
2 two-passes e4g2i4o1 a3e4g3q4 c4m2o1 i3q2s2
2 skip-the-widest a3c2k3 e4g3o3s1 a4c3g4s1
2 skip-the-widest a1m1o2u3 c2k1q4s3 c4g1q1
2 two-passes a4c1e1m3 e2g4i4u1 g4k4u3 c2g1m1
2 skip-the-widest e4i3u3 a4g2k2o2 a4i3m2 a2e3s1
2 move-the-bar i2k4s3 a4m4o4q1 c4e1i2o2
2 test-the-leader a3c4g3q3 e2o1q4s2 a4c2m4s2 g4i3u2
2 two-passes e2k4o2u3 c3i4k2o3 a2e3g2o3
2 best-challenger c4e2o3q4 a4e4u1 k1q1s1
2 skip-the-widest a3k4u2 c4i1o3q3 i1m3u3 c2e4q1
2 test-the-leader c2i1o3q3 c4g3m3 e4g1o3 a1m1u1
2 skip-the-widest a4i4m4o2 a4c4i4m3 g2i4q4 a4c3e3q2
2 test-the-leader c2i2u1 e4g2u1 e3q2s4 a4m3u1
2 test-the-leader a1g3k2q1 g2o1q3 a3k3o2s3
2 best-challenger g3s2u4 a3o2s1 a4g2s1 c4g4u2
2 wasted-test c1k2m4u2 m3q3u4 a3e1k3s1 e3k2q3s3
2 skip-the-widest a2e3i3u2 i3k2s3u3 c4e4g2q2 a1g1i2q3
2 two-passes g4m3s4u2 a4e4i2q2 c3g2o2
2 test-the-leader a3k1o1 e1i1q2s2 a2k3u1 c4i1o2
2 test-the-leader e1k1o2q2 g1m2q2s3 e3m1o1u1 a1c1o2q4
2 skip-the-widest g3k1q1u4 e2g3o1 e1g1q1 a4e4u1
2 move-the-bar a3c2i2o4 c4e4g1u1 i1k1u1 a3e4q1
2 best-challenger c4g1m3s3 m3s3u4 e3m2u1 c2g2i1s4
2 skip-the-widest c2e2o4 a2e4k2q2 a2i3s1 k4m3u3
2 move-the-bar k3q2u3 c4e3k2u2 e4m1q3 a3c1e1q3
2 move-the-bar a3c1e2u1 a1c3o2q4 k3m1s4u3
2 test-the-leader c1e3o4s1 k4o4q3u4 e4g3m3q2 e1k1m4u1
2 test-the-leader i1m1o1 g4k3m2s1 c4e1g2m1
2 move-the-bar i1o2q2u4 c2q3s2 a4k4s1
2 skip-the-widest i3q1s3 a3g1k1q1 a1e2o2 a2c3o1
2 move-the-bar c4k2o2s1 e1m4s2u1 c4g2s1
2 skip-the-widest m2q2u3 e1i4m1s2 i1q1s1
2 two-passes c2k4u1 k1o3u2 e1i2k2q2
2 skip-the-widest c2g3s1 a4e4i3 a2e2g1i4
2 move-the-bar a1e2o3q3 i2o1s1u1 a1e4i4q3
2 test-the-leader e4i4q2 a1c2m4u1 a4g3m3o1 e1o4q3
2 two-passes a4g3q1u2 g4i2k3s4 k2m2o4s2 m1o2u3
2 two-passes a4g1i3m4 a1c2e3s1 i4k2q1s2
2 move-the-bar k3m2u4 e4g2i3s4 a2e2o4q4
2 two-passes g3k4q4 a1e2i4q1 c1e4g1m2
2 skip-the-widest e2g4m3s2 a1i3k3u3 c1e2i2o1
2 skip-the-widest c1e4k3q1 c3g4q4 c2k4s3u4 a4e3s1
2 skip-the-widest a2i2u1 a2c2e1u1 e4k3o3s4 k1m1u2
2 two-passes a1c2e4u1 g2k4m2q4 m4s2u1
2 test-the-leader c4e4k4m3 a3e1i1m2 c2i1k4u1 g3m1o4
2 wasted-test g1q2u2 a4c1q3 c2m3q4 g1k2q1s4
2 two-passes e2k3m2q3 a1e1k3q1 m2o3u2 c3i4u1
2 move-the-bar g4m4s2 m1o1u1 a3e3k1q4
2 test-the-leader a1m3u1 a2e3m1o1 k3o1q4 c4i1k2o2
2 test-the-leader g1q2s3 a4g3o1q2 e3g1k3s2
2 skip-the-widest e4i4k3s2 c1i1m3u3 c2m3q3s1
2 two-passes a2e1i1u1 a3c1g1q2 e1k2s4u2
2 best-challenger c4e3k3u2 k1m4o3u4 a1e2q2
2 skip-the-widest c2o1q2 a4c3m3q3 k1m2u2
2 best-challenger a2i2o3 k2m4q1u2 c3g4q2
2 move-the-bar a4i2m4q2 a4c2e1q4 g1m4u4 e3g3u2
2 two-passes a2e4g1o3 i3m1s1u2 e4i2u1
2 two-passes k3m4u4 c4i4u1 e4i1m1q2
2 two-passes a3c2m4o1 a4e2i4s2 g2o2q4u1
2 two-passes i2o3s4u2 c1e4g1q4 c1k4o3q3 c4o4q1
2 test-the-leader c1q3s1 c3e4k2o1 c4o2u2
2 wasted-test a1e1g4o4 a1m3s4 e3k1m2o1
2 skip-the-widest a2k4u2 c2e3i3m1 c2e4m4o1
2 two-passes a3k2o1 e3g1o4q4 a4e4i3o2
2 skip-the-widest e3m2o3 i2m1u1 c2g4o1
2 two-passes a2i3k1s1 a1e4i3q4 c4k2u1 i4k1o2u4
2 two-passes c2i3k2s1 g2k3u4 a4i3o2 a4g2i3o4
2 move-the-bar a3e2g2o2 g2m1o1u2 e3g2u1 a4g3o3
2 move-the-bar g2m1q4u2 a4g2o1q1 c3i1k1s1
2 skip-the-widest g1q4s1 o4q2u2 a4g1m4u2
2 test-the-leader a4o1s1 e1q1s2u1 c1e4g1u1
2 two-passes a4g3o2s1 e1i2o2u4 a4e4s2
2 skip-the-widest c3e1s1 a1c3m4o4 c2g4k4s1 i3k4m2u3
2 skip-the-widest i2m2s2u1 e3o4q3 a3k4q2
2 move-the-bar a3c4u1 g3o3s3u2 c4e4m2u1 a3c1i1q2
2 move-the-bar i3o4u4 a1i2o2q4 c1g3k3q3
2 skip-the-widest a2e2i4s3 c1e3o4 i3k2u3
2 skip-the-widest k4s1u2 a3e2m1q1 a4g4o1u1
2 two-passes c4k2m3 i4o3s1 a4e2s1
2 test-the-leader k3m1q4 a1m4u1 a4i4o3 a1g4k1o3
2 skip-the-widest a1e4g1m1 c2e3g2m1 a4k4q2u3 a3c2o3
2 move-the-bar e2m4u3 a3m4o2s2 a3c4g3q3
2 skip-the-widest c2e4q2 a1o1q1 g1k2u3 c3i2u2
2 test-the-leader e3g4k3q1 i3k1o2s4 c3m2q1 g2i4m3s2
2 skip-the-widest k2s1u1 a4c4s3 a3c4o1q4 e3m3q1
2 test-the-leader g4i3u2 a4m2o3 g3m2q3s3
2 skip-the-widest i4s3u1 c2g2o3 e4g1s2
2 move-the-bar a4g2i1o3 a1e2g2s1 k1m1s1
2 test-the-leader a3k4o1 e2g3k2u1 e2k1m3s4
2 test-the-leader g4i2u2 g2q2s1u4 a3e4q2 a1c2m1q1
2 skip-the-widest c4e3m2o2 g4i2q4u1 a3g4u1
2 skip-the-widest e3g3q4 a4e4k1s1 k3m1s3u3 a1i4k2s3
2 skip-the-widest i4s4u1 a2g4o4 c4o3q4 a4g3i1u2
2 best-challenger a3e1i1u1 g2s2u3 a2c1o2u1
2 skip-the-widest a4c4m1o2 a2c3o2 e4o3q3u2 c4e1q1
2 test-the-leader i4m2u1 e4o3q2 a4g2o2q1 i2o3u3
2 test-the-leader a2i3m3u1 g2o3s4 a4k2o2q3
2 skip-the-widest a1g1o1 a4k4m2o2 c3g1k1u1 g2k4u4
2 test-the-leader a1g2k1q1 c4m3o1u4 g3q1s4
2 skip-the-widest a4c2g1u1 k3q2u3 c2g1m1q3
2 best-challenger k2o3u4 a3g1q4 c2e1m2u1 e3g1i4q2
2 best-challenger g3q2u4 a2g4s1 a3c3o3s1 e4g4q1
2 skip-the-widest a4e1g3q3 a1e4i2s1 a2c2o3 a1i4q2u3
2 best-challenger c4g1q1 c3g3q1s2 g1o4u4 c4g2u1
2 skip-the-widest a1c4o2 k2m3o2s3 a3c1k3u1 a2c1o4
2 move-the-bar c2g1s1 a1o1q1 e2m4o2u4
2 move-the-bar a3g1m4u1 e1o4u4 a1k2o4q1 a2i2m2s3
2 move-the-bar a4g2m2q4 c2g4i3q1 k2m4q4u4 i3k1m2u1
2 skip-the-widest i4s3u4 c4q4s2 a3c2e4s4 c4e3g3s4
2 wasted-test a4g2o2 e4i1q2 a3i4m1o4 i3k3q4s4
2 test-the-leader c3g3o4 g3o3q4s3 a1c2o3 g4k1m2u2
2 move-the-bar c3k4o2u3 a3e2g1s2 m2q1u4
2 move-the-bar c3e1o2q4 c4g4i3q3 g1m4q3s3
2 test-the-leader g3k2u1 a3c2m4q2 i2m1q4u4
2 test-the-leader g3i2s1 a4c1m1o3 g1o3q2
2 skip-the-widest a2g4o1 c1k4q4 e3i3k4q1 g1i1o1
2 best-challenger a2c4k4m3 e1i2m2o3 a3i4k4m1
2 move-the-bar a2c4k1o3 i4k2s4 c3e4u1
2 two-passes k2m2u4 a4k4m4s1 a3i2o3q1 a2i2s1
2 two-passes c4k2m3q3 c1k2q2u3 c4i2q1 a4e3k3s1
2 move-the-bar a2c4q1 i1k2u2 a3m2q3
2 skip-the-widest c3g2o4 i4k2u3 c3i3k2s2
2 two-passes a3o3q1 k3o2s2u2 a1e2g3s2
2 move-the-bar k3m2u1 e3k2m1q4 m3o3s2u2
2 wasted-test e3m4o4s1 c1m1q3u4 c1i3m2s3
2 skip-the-widest i3m1q2 i1o4s2u1 a4e1m4s2 e1g2m1q3
2 skip-the-widest c1e2g2o1 i4k1m1o4 e2k1m2
2 skip-the-widest c1g2m1q4 m2o1u2 c1k3m2q1 a4e3g4u2
2 two-passes a2c2i4s1 c2e4g1m3 g1k1s1
2 skip-the-widest e4g3i4o1 i1k4o3u3 c1k1o1 c3i4q2
2 skip-the-widest a2e1k2o1 e3g1m1o3 e2m4o2s3 c4i3k3o4
2 two-passes c2g3m3q2 a3k3m1u1 k3m1u2 a3g3i2o2
2 skip-the-widest e1i2o1u3 a4k3o4 a3i2q1 a3i3o2
2 wasted-test k4o4q1s4 c4e2q1 e1k1o3q4
2 two-passes a3g2q2 a4g1k3q2 a1k3u4
2 skip-the-widest a2c3k4o1 a2c3q1 g4i1q4
2 two-passes c4i1u1 e3g1q2 k3o3q3u4
2 two-passes a3k1u1 c1e3k3s3 k1s1u2 g1k3s1
2 skip-the-widest k4m1q3s2 a1e3i3s1 e1m1o1 a2g4o2
2 skip-the-widest c2e4o4 a3e4i1u1 i4m2q4s4
2 skip-the-widest e3i4q4s1 o3q1u2 m3q3s4 e2i1k4s1
2 two-passes a4g4i1q3 a4c2o1s1 c2e1i1q2 e1k4s4u4
2 wasted-test e2i1q2 a2m3s1u4 e2g3o1
2 skip-the-widest c3k1o4u4 c2e1o1 a4g2k2o3 c2e4o1q3
2 test-the-leader a4o2s3 e1q4u4 g4i1u1
2 best-challenger k3s2u3 c3k1q4 a2k4o4u2 a1e4g3s3
2 skip-the-widest a3e1i3o1 g3k3s2u1 c4g2u1 c4m3o1
2 two-passes c3g3i2q4 e1i1o2u4 a1c3i4q1
2 move-the-bar a4o4q1s3 k4o2u3 a3e4o1u1
2 test-the-leader i3o4q2s3 e2k4o2u1 c4i2o3
2 skip-the-widest a1k1o2s4 a4c2i4o1 a2g1i1o4 c4i4m3o2
2 move-the-bar a4o2q4 c3g1k4s3 i2k1u2 c4g3u2
2 skip-the-widest g1k2m1 i2k2u1 a3c2m1
2 best-challenger a3i1m4 i2k3s2 c4e2s1
2 two-passes a3g1u1 e1g2s4 a3k1o1
2 move-the-bar m1o1u1 a2c4g1q4 e4i3m1q4 g4k3u1
2 two-passes k4o2q2 a4k4m4q1 k4o4s4u3 e1i2m1q2
2 test-the-leader k4o3u1 c1o2q4 m2q3s3
2 skip-the-widest k1m1u1 c4i1o1u1 a3e3s1 c1e2q2
2 two-passes i4k3q2u4 c3e3m2o2 c4g3m1s1
2 move-the-bar i2q4s2u3 e4g4k4u1 c2q2s3
2 two-passes a4c1g3o1 e4q1u3 a4c2g1m2
2 best-challenger i4m4s3 e3g4k4o2 c3i4m3q2
2 move-the-bar e2k2m1u4 a3m1o3 a4e1q1
2 skip-the-widest c1e2g4o2 a1g3o2 e4g1m2 a2k4u2
2 wasted-test g2i2s1 m2q4s3u2 g1m1q4s4 a2e3o4s1
2 skip-the-widest c1g2o4 e2g4o1 a1k3q2s4
2 skip-the-widest a2m4q2u2 a4e1o4 a4c3e1o4 a3e2g3o1
2 move-the-bar c2g4q1 a1c2m2o3 g1m1u1
2 skip-the-widest i3m1u3 e4m2o3s1 c2k2s1
2 skip-the-widest a2g3o4 c2o3q1 a3e1i1u1 i3k2m4u4
2 skip-the-widest e3i4s1 i3k4u3 a3g4i4s2 a1e2i3o4
2 two-passes a2m3q1u4 c3i2m1o3 a3c1q2
2 skip-the-widest a2k4m4u4 c2e2k4q1 g3m2q4 e3g3k4q2
2 wasted-test e3g2q2 a2k1o4u4 a3c2k1q1 e2g3i2o2
2 wasted-test a3k4u3 a3c2e2m3 c3e4o4
2 skip-the-widest a3i4u1 i2s4u1 c2g4o3u1
2 skip-the-widest a4i4u1 e2k4o2u2 e3g3o1 a2e1m4o4
2 best-challenger i4k2q4 a3m3o1 a2e3s1
2 wasted-test i3o4s3u1 c1k1m2q1 e1o1q2 c1e2g3q2
2 two-passes c1e4s1 e2k1q4 a4c3e3m4
2 test-the-leader c3g3i3u2 c1o3s3 a4e1o2s1
2 skip-the-widest a1o2u4 e4o2q2s4 c3i2q2
2 move-the-bar i1o2q4u4 e2i3s1 g1q1s1 e3i4k4u1
2 two-passes c4e4i1u1 g1i2s3u3 c1e4k2q3 a1c4i4q3
2 test-the-leader c4e2g1s4 e4k3u2 g1s2u2 a4m2s3
2 skip-the-widest c3g4m3u2 k1m1o2u2 g2m1o1q3
2 best-challenger c3e1m3s2 m2o3q1u3 c4k2q2s2 k3m4u1
2 skip-the-widest c4e3m1u2 g4k4q2u4 c4m1o2
2 move-the-bar e1k1s3 a4c3m3o1 a2k1o1q1 a4e2m1q2
2 two-passes i3k2m3u3 c3g3k3u1 c3e2o1
2 move-the-bar e1o2q1u4 a4e2s2 c4g4m4s2
2 skip-the-widest a1e1q1 a4i2s2 k1m1s3
2 two-passes a1g3i3q3 a2i2m3o2 g2m2u3
2 skip-the-widest a2k4o3 a2k4s1u3 e3g2i2m3
2 test-the-leader a1g2q4s4 a2c3m2u2 a4e2i4o2 a4g1k3q1
2 best-challenger e2k4s4 a3g3m4q1 c1e4i3u1
2 skip-the-widest c2e4q2 c1i3q1 a1k1m1s4
2 wasted-test g3k2o4 e3i3m4o1 a2k4m4 c1e1m4u2
2 move-the-bar c1e3o2s4 e1m1s1u4 c4e2i1u1 a3c1g4u1
2 two-passes a3e4k3m1 a4c3o1 e1m1s1
2 two-passes c1g2k4q2 e1k4u1 i1m4s1u4
2 two-passes a3c3e2s1 a4g1k3o2 i4k1u3 c4g1k3o3
2 best-challenger c3e2o3q2 c3i1o2 g2m3o3u3 i3k3o1
2 two-passes c4i3u1 a2i4m4q1 i4q4s2u1
2 skip-the-widest c4e3m1u2 c3e4k4q2 e4i2o3q3 i2m4o1u4
2 test-the-leader g4m4o3 e3k3u1 c4k1m1
2 skip-the-widest e2i3o4q1 a1m4s1u2 c3m4q1
2 test-the-leader c4e4m2 c3e4g1q1 a2m2q4 a3i3m3u4
2 skip-the-widest g4i2u2 a2g4k3m1 a4e2g4u1
2 test-the-leader i1m1q2u1 a3o4q2u1 c4i3q2
2 best-challenger i3k1m2s3 e4g1o3 c3m4u1 a3c2e1s1
2 test-the-leader a4m2q2 e2o4s3 c3e1o3 e4k4u2
2 move-the-bar a3i1o2q4 k4q3s1u3 a3k2m4q2 e1i4k2s2
2 skip-the-widest i1m3s4u1 a4g1s2 c4e3g2q2 c1g2o2q3
2 skip-the-widest e1i3k3q2 e3m4o1u3 c3i2q2 e1o1q1
2 best-challenger a3c1g4u1 g1o3s4 a1i1q1
2 two-passes c2g3i4u4 a3i2o1 a4c4k2q1
2 skip-the-widest c4e3k4u1 a4c1i4u1 a2g3m3s1 e1i2m2u2
2 skip-the-widest a2g2i4o2 e4g3o4 e4k4s3u1
2 best-challenger a3c4e1q1 a4o1q1 g2i1u4 a2c4i3u2
2 test-the-leader e2o3q3 c3g4k2s2 c4e1g1o3
2 wasted-test i3k1m3u2 a4g2k1o1 e3g4m3q4
2 wasted-test g4k1q3 k4o3q1u4 c4i4k2s1 g4o2q4
2 skip-the-widest e2g4i1o1 a1m3u2 e3k1o4 a4c1k3o3
2 skip-the-widest k3q1s3 a3c2e1u1 g4o4s1
2 skip-the-widest c1g4k1 a1i4q1 a1i1k1
2 best-challenger c4k3u1 a3e3o2q1 a3e3o2q2 i3m4s4u3
2 best-challenger c3e2k4u3 g1q1u2 c4e3m4u2 a3q1s2
2 wasted-test c1m3q2 a1o4u3 g2m4q3 c4m2q1
2 skip-the-widest c3k1o3 i3m4s3 c4e1k4u1
2 two-passes a4g4m2u4 c3e4g1s3 c4i1s3 k1m1q1u4
2 move-the-bar i4k2u2 a2k1m2o3 c4i3k3s2
2 best-challenger k4m2s1u1 e2g4s1 a1c2i2o4
2 wasted-test a3g3i1q1 a1g1q3s2 a1c4o2
2 two-passes c4e3s1 c4k1o2 a2k1m3q1 e1k3m3u3
2 test-the-leader e3i2m4o1 a3m4u1 i1k2o4q2
2 skip-the-widest c1o1q1 a4e3m3s1 a4e3q3 k2m1u2
2 skip-the-widest a4i4u2 c4o3s1 k3s2u1
2 skip-the-widest i1m2u3 c4m1o4u1 a2c1m3u1 a1e3o4q4
2 skip-the-widest a2m2o2q4 e3m3s1u2 a4c4e2m3 a4c2g1q1
2 test-the-leader c4k4m2q1 e1q4s1 a2m3u1
2 skip-the-widest a3m2q4 a3e1i3s1 a2k3s2u2
2 move-the-bar m3o4u4 g4i1m1q2 e2o4s2
2 two-passes e3g4q2 a1i1m2u4 a4c2o2q1
2 skip-the-widest g4i4o1 a4e2m4o1 i4o2q3 a4i2q1
2 skip-the-widest i4q1s2u1 c2g2o1 a1m1o1 c2i2u1
2 test-the-leader a1e4g2s1 e4g4o1q3 e1i3k3u1 i2o1s4
2 skip-the-widest e3i3m2q1 e4i2q4 g1i3o1u4 a4g1u1
2 test-the-leader c1e3g3o2 a2k3o1u3 a3i2s1 e3q3s4
2 test-the-leader a3c1e2o3 e2o1q4 a3g2k3u1
2 best-challenger k2m2o2u3 a4o3u1 e3g3m3s2
2 two-passes a4c3m2q1 a2g3m3u4 a4g1i2m1 a4i2m1
2 test-the-leader a3c4o4 a1e1i1o1 e1o1q3 a1g4i1s1
2 test-the-leader c4o3q3 i2q4s4 c2k4s2
2 move-the-bar a4e1m2s1 c3k3o1 g1k1u1
2 skip-the-widest c4k2m1o1 c2e1i4q1 c4g4m2q4 a1m4u3
2 best-challenger k3o3u2 c3g3i4s1 a2c4o3u1
2 two-passes g4m4u2 c4g2m3 c4e3i2o2
2 skip-the-widest a4e4g2s4 k3s4u1 a1g2i3q3 c2g4o1q1
2 two-passes c4e2o3 i3k3q2u4 a3e4i4u2
2 skip-the-widest a4k2m2 a2m3o3 c4i1m1u1 i3k1q1u1
2 wasted-test c4k4m2o2 a4e2k1s1 g4i1q3 e2m4s1u2
2 two-passes a1i3k4m2 e3g1m2 e2k4m1u2
2 skip-the-widest a1c2o1 a4o3q4s1 a2m2u4
2 best-challenger c1k1s3u3 e3g3s2 a4e4o3s3
2 skip-the-widest a1g1k1 a3e4k1 c4g3u1
2 move-the-bar g1o1u2 a3e1i1q2 e3g3u2
2 best-challenger e2m3q1 c3i2q3 k4m3u4 e1i3k2u1
2 two-passes a3e1m1 c2i4u3 a3g2i4o1
2 test-the-leader g1k1o1s4 a4g3o4q2 e2g3m3u2
2 two-passes a3e2u1 e3k2s1u4 a3c2o2
2 move-the-bar g1m1u4 a4o4q4s3 a3e1k4s3
2 test-the-leader a4i2k4s3 i1k2m4u2 k2s4u2
2 skip-the-widest i4m4u2 a3g4o2 g2m1o1
2 two-passes a2g3u1 a2e2o3s1 g2q1u4
2 test-the-leader c4g4m2o1 c2g4m2q2 g1q1s1 c3m3u2
2 skip-the-widest k1o1s1u1 c3k1s1 a1q4s1 c4i3s3
2 best-challenger a3c2m4s3 i4k2q1u2 e2g1k1o2
2 skip-the-widest c4o2s1 a2k2m3u4 c4k3s1
2 skip-the-widest a3c4i4s1 e4i2u2 a4e3g2o1
2 test-the-leader g1q2s4 a2c2m4u2 c4e4m2q4 c4e3q1
2 skip-the-widest a4i4u2 a4i3o3q3 i2k3m2u4 a2c1o1
2 best-challenger k1m3u2 e3i4q4 e1i2k4u1
2 skip-the-widest g4m2q4 c4e2m4 a3c4o2
2 skip-the-widest m3o3u4 c1k3m4u2 g2k1q3 i4m2q2
2 move-the-bar c4e4i3q1 i3m1u4 e4o3s4
2 skip-the-widest g4o2q1 a2c1k3 a4c1g4u1
2 test-the-leader c2i4o3u2 a3e4q1 i2o1q4s4
2 skip-the-widest a1k1s4 a1c2o2 c4i2o1
2 test-the-leader g3o1q4s3 e4g1o2 c4m3u2 c3g3o2
2 skip-the-widest a3k2m3o4 c4g1o3 c1i3k2u2
2 skip-the-widest a1o2q1 e1k4m4u4 c4e2q1u1
2 skip-the-widest a3g4m4u3 a2i1o1q4 k4q1u4 a3k1q2
2 test-the-leader a1q3u1 c3g4u1 g1o2s4u4
2 two-passes a1c3g1o1 a1g2k4o2 e1i4k4s4
2 test-the-leader g4m2o4q3 a3k1m4 a2e4k2u1 c1g1m1
2 move-the-bar e2i3o3 g2i2k2u3 a3m2o3
2 skip-the-widest a4m1o1 a2c4e2m1 a2i1k2u2
2 test-the-leader a3k1m2o4 a2e1k1 a1g1k1u1
2 move-the-bar a3q2s3 c1o2u4 a4e1o2q2 e3k2m3u1
2 two-passes o2q1u2 e3g1k2s3 a4i2m4u2
2 move-the-bar a2g4m3q1 c4i2m1u2 a3k1q2 i2m2u4
2 move-the-bar i3k1u3 a1e3o1 a2m2o3 a1c3k4q2
2 best-challenger a3c4m3s3 c1i1q1u3 c4g3i4u1 c2g1s1
2 skip-the-widest c4e1m1 e3k3s2 c4k3m4o3
2 wasted-test g3k3o1 a3i2o1 g1k3m3q3 c2g1m2o3
2 move-the-bar a4i3q1 c3e2q2 i2o4s3 a1o1q1
2 skip-the-widest c2k3m4u3 a4i4k2o1 e3g1m2o1
2 best-challenger c4k3o1q3 a1k1q4u2 a3g1o4q1
2 skip-the-widest a4g2i3q2 a1c2m4o3 c1k4q2u1
2 move-the-bar m1o2u3 g4m3s1u1 a2o1q4s4
2 two-passes g4o2u2 a3c1e2m3 a3c2s1
2 best-challenger c2k3o1 e4k4o2 i3m3u2 a3g3m3q2
2 best-challenger c1g4o3q2 a1e1q2 a3c4o3q1 c1o2u4
2 two-passes i3o1u2 c2i4s1 c1e4i3o4
2 move-the-bar c2i4u1 e2k4m4q4 g1m3u4 c1o1q1
2 test-the-leader e3k3u1 a3k4o3q1 i4q4s3
2 wasted-test a2c1i4q1 i2m1s2 e2m3o3q2
2 two-passes a4c4e4u2 e1k4q4u1 a4m3o1
2 best-challenger c4m4q1s2 k1s1u2 a4k4m1u2 c3e2s3
2 move-the-bar k2o4u4 e4g1m4q4 a1o4s3
2 skip-the-widest a3i2k4s3 a4c4i3k2 a4g1m3
2 skip-the-widest c3e4k4m1 g4k2q1u2 a2c4q1 a1e2k4q3
2 two-passes k3m3u4 c2g4m2q3 e2k3s1
2 move-the-bar e1m2u4 a1e3m4u1 a2o4q3 e4k4s3
2 two-passes a4c1e2m1 a3e3u1 g4i1s3 a4c1k2o1
2 skip-the-widest c3i3m4 a4c4g2m1 a1i3q2
2 two-passes c2e1i2u1 a1e1g1o1 g4k2u4
2 test-the-leader c3i2o3u3 c1i1q3s3 e2g1i2q1
2 test-the-leader a2g4m2s2 c3e3q3s2 g3i1k1u2 i1s2u3
2 two-passes c4e4k2u3 c4e1o1q4 i1m1o1u3
2 test-the-leader c3g4s1 e3o4s3 a4e3k4u1
2 skip-the-widest c4i2s1 a4c3q2 g4q3u4 c4i1o4
2 test-the-leader a1g4i3q1 e2m3o2q3 c4k3m1u1
2 wasted-test i3q4s2 e3g3m2o1 g1i4k4u2 a4g3o3
2 skip-the-widest k1o1s4u2 c2m3q2s2 c3q3s1 e2q2s3
2 skip-the-widest c4i3o2 c4m3o3q2 i2k3u3 a2c2i1u1
2 test-the-leader k1s2u2 a3g3u2 a3o2q4s3 i4m1s3
2 wasted-test c3k4m3o2 e4g2m1o1 g2k2q3s4 g3i3o1
2 test-the-leader c3i1m4o4 e4g3k3u3 c3e2k2
2 two-passes e4g3i4o2 c4g3k3u1 g2m4s4 a4e4m3o4
2 test-the-leader a3i1u1 e3o3q4s2 i1o1s4 a2q3s2
2 skip-the-widest a2o2q3 a3m4s3u2 e1g1o1
2 two-passes a3c2s1 a3e4o2 g2m1q1s3
2 test-the-leader c2o3q2s1 g4m1q1 e4k4u1 k2q3s3
2 two-passes c3i4k4q1 i4m2u2 c4g4m2q1
2 skip-the-widest e3g1i4s2 c4e2k1m1 a2i3k1o1
2 move-the-bar a3i3k4u3 a4o4q1s3 a3e4m4u2 k2m2u3
2 two-passes c4i1o1u1 e3i1k2q2 k2m2q1u4
2 best-challenger c3g3s2 i3k3s2u3 c3g3k2q1 c3e3o1q4
2 test-the-leader a2e2i3u1 e3m3q4u4 a3o1q1 c3g1q2
2 two-passes c2i4m1q2 a2k4u4 e3g2q2 a4c1i3o1
2 skip-the-widest e2m2q4s1 a2m3o4u4 a4g4m3q1 a1c1g1o1
2 test-the-leader c1m1q2 c3i1m2 a2c3m4u4
2 best-challenger c3e4g3s2 g1k4q4s4 a2e3o3s1
2 move-the-bar a2i1m2o4 a1m3q3s2 e1m1o1
2 skip-the-widest c3i1q1 a1c1g4o3 a3e1g2q1 g2k3q3s3
2 move-the-bar g3m4o1s4 a4c4q2 a2c2m2o4
2 skip-the-widest c1e3m4u4 a4g1o3 a3c4u1
2 skip-the-widest a3o1q4 a4m1o3 a2k2s1u4
2 test-the-leader a3k4q1u2 e4i1m1 e3k2s4
2 best-challenger g4i3m4s3 c3g2o1 a4e3m4
2 two-passes i4m1q1s1 m4q3u4 e1g2k3u1
2 skip-the-widest c1i3m1q4 m2o4s3u1 c4e3k4s3 e4g1m4q1
2 two-passes i1m2q3 e4g1m2o4 c1e1g4s1 e3i4m4o1
2 skip-the-widest g1o1u1 a2c4o4 a3e2g4u2
2 test-the-leader a3i1o4u4 a3k2o1 e1q2s1 c4m1q1
2 best-challenger a1k2m2s1 a4e3q4 m4o1u2
2 two-passes c3o2q1 a4c2o1q3 i1k2q3u3
2 test-the-leader a3g4k1m1 a4i4k3u3 e2g1m1o3
2 wasted-test i2q3s4 e4g3i3u1 k1q2u2
2 test-the-leader a4e1k4 c4g4k3 a3k3u2 a2k1o4
2 best-challenger m3o3u2 i4o3u1 c1g3q4
2 skip-the-widest e4m1q4s1 c4k1u1 m3o4s3u4
2 skip-the-widest a2g3i4m3 c1g3k4u4 e2g4k2m1 a1c1m1
2 two-passes c3e3m2q3 a3g4k1s3 i2k2s4u4 a1g4o4u1
2 skip-the-widest c1k4m1u2 c4i3k1s1 a2g4m3o2
2 skip-the-widest k2m1q3 a4i4q3 a2g3o4
2 skip-the-widest c4e2g1s2 c1i2u3 c3e2u1 a3m1o3
2 best-challenger c1g4i3s3 e4i1m2u2 m2o3u4 a3g4q2s4
2 skip-the-widest c2k1o3 i3k2u2 a3c2q1 c2g2k2u1
2 test-the-leader a2e2o1 a2m4o1u3 a3g4k3o1 i3q2s2
2 two-passes c1e4o4q3 m4o1s4 i4k3s2
2 move-the-bar i2m1u2 c4e2s1 a1c1m4q4 a2e3o1
2 best-challenger i3m1q1u4 a2i3m1q3 c4i4q3 e2g3k2s2
2 two-passes e4k1q2 a4e4u1 a3c2e4q1 g1m4u3
2 skip-the-widest c1e1k4q1 i2m2q3 k1m4u4 e4k4m4u2
2 two-passes a3c4i1q2 i2m1u2 a4e4o3
2 move-the-bar a2c4m2q4 c2i3u1 g2o4s4u3
2 test-the-leader a4e1o2 c1g1m1u1 a2m3q3
2 skip-the-widest e4i4s2u1 a1e3k3m1 a4e4g1o1
2 skip-the-widest i1m1o4u2 g2m3q3 g4k4u1
2 skip-the-widest c4e3g4k2 c3i3s2 a2c2k3m4
2 two-passes a4c3i1s1 k3o1u3 a2i4k2q3
2 skip-the-widest a2g4m3o2 c1m1o1u2 g4o3q4 c4e3q3
2 move-the-bar g1o3s2u2 c3k4q2 c4g1s1 a3e2i1q4
2 two-passes c3g3o1 a3c2o1 c4g2i3u4
2 test-the-leader a4c2k3 e4k3m3o3 a4i4k3 c3g2k4u2
2 test-the-leader c2e3q1 a2g4i1q1 a2m3o2u2 k3o1s4
2 skip-the-widest i4o4q2 c1k3q4 a4g3o1u2 m3q1u2
2 two-passes k4o3q4u4 c3e2k1q3 a3k2m2q4 a3c2e1u1
2 test-the-leader g3o4q4u4 g1q3s4 e3i2k2q3 k1m1q1
2 skip-the-widest a4c4m2o2 a3c4s2 e3i2s4u2
2 test-the-leader a4m3o4 i2o4s2 a1c1o1 g3i3q2
2 move-the-bar a2g1m3o4 g2k2q1s3 c4e3o1q1 c4e3g1o3
2 skip-the-widest c3k3m1o1 g1m2q2u1 c4m2o1 e2m4o3
2 move-the-bar i1q3u4 m4q1s4 a2e4k2s4 g3i3s2
2 skip-the-widest a2k2u3 a2c2e4o3 a4m4q3s1
2 skip-the-widest m4o3u3 c1e4q3 a4o4u1
2 two-passes a4m2q1s1 c4g1i3q3 i1k2s1u4
2 skip-the-widest e2m1o4 i3m3u2 e3i2k4o1
2 move-the-bar k3m1s4u4 e4o1q1s3 i2k4m3s1 c2k2s1
2 move-the-bar a2e4g3q2 k3m3u4 a4e3i1q3 a3c1o1s1
2 skip-the-widest c4e1k1u1 e4g1q2 e1o1q1 i4m2o3u4
2 skip-the-widest e4g4o1 a1e2k3m4 c4e1g1m2 g4k4m1s2
2 skip-the-widest g4q4u1 c1i4m2u2 a1c4g4s1 m4s3u3
2 test-the-leader a4c4k2m2 a2c1k3u1 c2g1m4q2
2 move-the-bar e2k2o1u3 c3e3g3s2 a3m4q3
2 test-the-leader i4m2q4u2 a3c2o4q4 c4g2q3 i1q3s2
2 two-passes c3e1o2 a1k4m2u3 a1e4i2q1
2 two-passes e3k3s2u1 e3g3i2m3 a3c1g2o3 c3e3k2o1
2 test-the-leader a4o1q1 e2g1i2s1 e1o1q4s1
2 best-challenger m4s2u4 e4g2o4u2 a4m1o2s4
2 skip-the-widest a3g2q3 k3s1u3 a3c4u2 c2i4k4s1
2 skip-the-widest c3m1q3 a4g2s2 g1k2o2u4
2 best-challenger a3k4o4q3 g1m4o3s4 g4k4q2
2 two-passes e4g3i3s1 a4c4i2s3 k2s1u2 g4i1o4q3
2 move-the-bar c4e4i4s2 a3c1e2o3 g1k3s4 c4i3k4o1
2 test-the-leader g4m2q3 c1i4o4u3 k2q1s4
2 skip-the-widest a3c1m4o4 e3i4m1 c3g1i4m1 a2k2s4
2 skip-the-widest a2g2u1 a4c2e4q2 c4m3q1 g4k3u4
2 move-the-bar a3m1o4 i3m2s3 a1g3i2q2
2 skip-the-widest a2k3o1q4 c4g4m2o2 a1k4m2u4
2 move-the-bar m2q1u1 c3g2i2q4 a3e1i2q1 i1m4s1
2 test-the-leader a1g2o2s4 e3g2o1 a3e1k1q1 a4g2m2u2
2 wasted-test a4c2m3 a4e4k3m1 g1i1k1s1 c2k2m4
2 wasted-test c3o3q3u1 a3i3q1 k3o1q3s2 a3m2q1
2 move-the-bar g1k2o1u3 e4i2o1s2 c3o2q3
2 test-the-leader c3g1k4q1 a2m4q1u1 c2g3i4o4 i2o4s1
2 test-the-leader a4i4m4u3 a3e1k2o2 g3q4s3
2 test-the-leader a3m2o1 a4e2q1 c4m1o3u2 c1o4q4
2 wasted-test i2q4s1 a4e2i4q3 g2i4o3u2
2 skip-the-widest a4c3e1s2 a3k4o4s2 k3m4s3u3 a3c3k3q1
2 skip-the-widest g4m3u4 a3e4o4 c4g3q2
2 skip-the-widest e2g1s1 a2c1k1 a4c4i2o2
2 test-the-leader a2i3k3u2 a2c2i1s3 c3e1s2 g1q1s2u4
2 skip-the-widest i2q2u4 c2o1q1s4 a3i1s2
2 test-the-leader c1i2q3s3 c4m4u2 a4k3o1 a3g4i3q4
2 two-passes i2k3u3 a4g4q1u1 a3m2o1
2 move-the-bar g4i3m2u2 c4k3q3 e3i3m4q2 i1m3q2u4
2 skip-the-widest c3e2g3q1 g3i2u3 a1e1k1m2
2 skip-the-widest a1g4i3s1 c2k1q2 a1m4u4
2 test-the-leader k4m1u2 e4k3s3 k1s1u3 a3m2q2s1
2 skip-the-widest a4e3q2 c3e2o3 a4c2g1o2 g1k3s4
2 wasted-test c4g4k3 a1i4q2 a4e3i2k2
2 two-passes c1e1k4u2 a4g3k3m2 e4k3o1 a4c4o3
2 skip-the-widest e1m2s2 i4k4o2 a2k4o4
2 test-the-leader a2o3q2 a4k1m1q2 i3k1q4u2 i4m1u1
2 best-challenger e1g4i4s2 a2e1k2o4 i3m3q2u3
2 move-the-bar a1c3e1s2 i4o1s1u4 a3o1q3 c4g3m2q1
2 best-challenger c2k3u1 c3g1o2 g1k4s1u3 a3k1q3
2 two-passes a2c3m1s1 e4i3q3 k4q2u3
2 skip-the-widest a3c4q1 a1e4k3 g3i3q2
2 skip-the-widest a1c2k2o4 a2c4g3q2 e4i3k2u4 a4g3i1m1
2 skip-the-widest e1k4u4 c2e4g2o3 a2c1o4 a4g3u2
2 skip-the-widest c3m2o3 a1g4m1 g3k3s1u2 e3g3q1s1
2 test-the-leader i4o2q2 c1e4m2u1 k3q3u4 c3m2q3s1
2 test-the-leader g3i3m1o3 e3g4o4 g2i1o2q4 a2m4s2
2 skip-the-widest g1m3o1u3 c3i3q1 e2k1q3 a3e1k2u1
2 test-the-leader i3k2m4q2 i3q3s4u1 c1i2k2u1 a1c1o2s2
2 best-challenger k3m4u1 c1m1q1 k1m1o4u3
2 two-passes a2c3g3u1 g3i1u2 c3e3i3m2
2 test-the-leader e3i2u1 a4e1k1q2 a3c4g2q1 e1o2s1u3
2 two-passes g3s2u2 a4c2e1o3 a4e2i3q2
2 best-challenger m3o1u3 c2e4g4u2 c2g2q1s2
2 two-passes i1k1u1 c4e1i4o4 g2k4o1
2 skip-the-widest k3o1u1 a4k4u1 a4e4o3 e1i4m3o3
2 two-passes g4i2o3s2 c3m4s1 k2s1u2 a2e3k1s1
2 move-the-bar a1g2k2o1 a2g4m1u1 a4i4q3 i3m2u3
2 two-passes k3o1s1u4 i4k4s3 a1g3m4q2 c2e3o1q3
2 skip-the-widest i1o2s4 a4m1o3q1 c2e4m4s1 e1o3q4
2 wasted-test e4o3q4 a4c3q3 g3o4u3 a1c2m2o1
2 two-passes k2s3u1 c4i4o4q3 e4g2k2u2
2 skip-the-widest k2s3u2 e2g2q4s2 c4e3i3u2 e4k3s2
2 wasted-test a4m1q1 m3o1s4 c2o3q3u2
2 skip-the-widest c2m1o1 g3i4q1 c3e3i2u1 e1i4k3u4
2 skip-the-widest a1c3o1q2 i4m4o3s2 g1o3s1u2 c4o3q3s2
2 best-challenger e4k1m1q2 g4q2s1 g3k1o1u1 k4o3u4
2 test-the-leader a4c3e1s2 a1i3m2u1 e1i2q4s4 c4m2o1s2
2 skip-the-widest a3g2u1 i1m4u4 g3i3k2q3 c1e4m1q4
2 move-the-bar c1o1q4u4 c1q2s3 k4m4s3
2 test-the-leader c4g2o1 e4m4o2u3 g1k4m2s4
2 skip-the-widest g2i3m1s3 a2c4e4m2 c1i1m1 e3g4q1
2 two-passes a4c3e4s1 g1m1s1 c3i1o1
2 test-the-leader a1c1g3s1 e1q4u1 a4c4o4s3 a4o1q3
2 best-challenger a3e4i1q2 i3o3q2u1 e4g2o2 a4m1o3
2 two-passes a2e2g3m3 a1g3o1 g3k2o1s3
2 skip-the-widest a3c2e4s3 e2i4q4 c2g3m1q3 k3m1q3u4
2 move-the-bar e4i3q1 a2m2o3 i3k1o1q4
2 skip-the-widest c4e2k4q2 k2o1u3 c4m3u1 c1i3m2q4
2 two-passes e1m3q4u4 a4m3o4q3 a3o1q1
2 best-challenger e2o3s1 c4q2s1 e1o3s3u4
2 skip-the-widest e1g1k1u4 a4e2s2 a3g2q3
2 two-passes c4i3q2 c4g3i1q4 i2k1o2u4 a2e4k3u2
2 skip-the-widest e2g1q3 i3m2u4 a3i3s1u1
2 skip-the-widest e4i1m3o1 i3m1o2s4 a2e2k2s1 e2g3o4
2 skip-the-widest g4o3q2s2 c4g2i3q1 e4m3s2 i2o3s1u2
2 skip-the-widest g2k1s1 c2k1m3 a2c3e3m4
2 skip-the-widest a4i1k2q2 e1m2o2u2 c4i4m3o2 e2g3o2q4
2 skip-the-widest a4c2g3q1 a1c3k2m1 a2k1m3u3 c1o1q1
2 wasted-test e3m4s1 g3i3o3s2 g1m1q2s3 m4q3u4
2 test-the-leader e1o2u1 k3o1s4 c3i1k1q1 c4i3m4q2
2 best-challenger c2e4q4s2 e1k1o2u4 g4k2u2 a2g3q1
2 best-challenger c3g3s4 a1c3m4q2 g1o1q1u2 k4m3s1
2 skip-the-widest c4g3q1 e3i3o4u1 c1e3m2
2 move-the-bar c2q3u2 e3g1u1 k1o1u2
2 test-the-leader g2o3q1 a3g1k4u1 a4e3g1m3
2 move-the-bar c3o4s3 c4i1q2 k3o3s2u4
2 move-the-bar a1c3g2q3 g1k3u4 c3g2u1
2 skip-the-widest m2o2s4 e3g2s2 c1m1o1q3 g3k1o1q3
2 best-challenger a3c1g2o4 e4k1q1 i3k2m1s4 e4g1i4o2
2 skip-the-widest c3g1o3 a4e4o1 e4i2u3
2 skip-the-widest e2i1k3s4 c3g2k1o2 a2g4q1
2 wasted-test a1m3s3 g4k1o1 a2i4o3
2 skip-the-widest a3k4q1 a2o2q4 a3m3q2u4
2 test-the-leader a2e4k2s1 a4i4m2 e1k2q2
2 two-passes g4k1u1 c4o1q1 k2m2q1u3
2 wasted-test o3q2u2 g1q4s3 a2e3m3s1
2 two-passes i3k4s2 k4q2u4 a3g1o4q2
2 two-passes a1c1m1q1 g1i1s2u3 c3k1u1 a4i3o4q1
2 skip-the-widest g3m1q3 a2e2g2u1 k2o1u2 c1e3k4s2
2 skip-the-widest a3i3o1 e1g3i2u3 c3e4m4
2 test-the-leader c2e4i2o4 g1m1q1 a4g3m4 i3m1u1
2 move-the-bar c3g2i2o1 g4k2u3 a3k4m1s3
2 move-the-bar a2c3i3s3 a3g1i4q2 k3q2u4 a4c1g1q3
2 two-passes c2e4m4s4 a3e2k4u3 i1m1u4 c2o1s1
2 skip-the-widest k1s1u1 g2q1s1 c1g1i1u1
2 test-the-leader c4i3u1 a4c4k3 c3g2k1 e3i1m4o1
2 skip-the-widest i1k2m4s2 c2e1m3o3 a2g3m4q1 a3e2k4s1
2 two-passes e2m3s3u2 a1m4o1 c1g2i3q2
2 skip-the-widest g2k3m3q1 c1o1q1 a4g1i3u2 k1m1u1
2 two-passes a4m3o4q1 i4o1s3u3 a4c4u2
2 two-passes e4g2i4o4 e1k1u1 a3g2o2 c2g4o1
2 skip-the-widest c4g2o2q2 a2o4s1u4 a2q4s4
2 skip-the-widest g4k1m1s3 a3i3q1 c3k1m3
2 test-the-leader c4e4s1 c1o3q3 a2m3u1 a3m2o2
2 test-the-leader a4e1i1m4 a2e3g1q1 a1c2i1o1 e3m4q4
2 move-the-bar c4g2o1q2 c4e1q1s2 g1k2o1u4 a2o1q3
2 skip-the-widest g4i2k1o4 g1k4m4u4 c3k4s2 c1g1o2
2 skip-the-widest e2q4s2 a1c4e4u2 m2o1u4
2 two-passes a2k2m1 g1i1u1 c3g2k1u1
2 wasted-test a2c2o1 c1m4o2q1 i1m1u1 c3g1o1
2 move-the-bar g3i3o1 e4i3m1q1 i3m4q3 c1g1m2o2
2 skip-the-widest c3e2q3s4 e4m2u1 a4c1e4s4 m2s3u2
2 skip-the-widest c4i1q1 e3i2k2s4 a4k4m3o3
2 skip-the-widest c1e1i1q3 a4e3m1q3 g1m4u4 e3i3u2
2 test-the-leader c2q2s4 m1s1u1 m4o3q1s1 e4g2u2
2 test-the-leader c2e2k2s1 g4m2q4 c2e3k2m3 c4e1m2
2 test-the-leader c1k1q2 a3c3e2m3 a4i3u1
2 skip-the-widest e2g1k1 a1g1i4q2 c3g4i3k4
2 skip-the-widest a3e2o1 a2c2i4u1 a4e3o1 e4g3i1u2
2 skip-the-widest c3m3q1s3 i1m1q4u4 g3k3u1 c4k3s3
2 two-passes a2c3o1 a2c2i4k1 e2g3o3
2 skip-the-widest c1k4m3u4 c1e2o4q3 e2i4m2u1 a1c1m1s1
2 skip-the-widest c4e4u2 c4m1q4 k3o1q2u4 c4g2k2q2
2 best-challenger a3c4m4q2 e3g3s2 c4k1o3s1 i2m1u3
2 skip-the-widest g4k4q3 c1k1q2 c1o3u4
2 two-passes k3o2s1u4 a3m4o1q4 e4k3m3u2
2 skip-the-widest a3i3o4q1 a4c2g4s3 a3c3k3o2 g2k2s4
2 two-passes c3q4s2 m2s3u3 a3i2k4u3
2 skip-the-widest i1m1s4u4 c3e2q2s4 a4g2k1u2
2 test-the-leader c4i4u2 e3q2s3 c2e4o1 a3c1e4o3
2 move-the-bar k1o1s3u3 c2q2s3 c4e4o2s3 c2k3m3u2
2 move-the-bar a3e2i4q1 k1m3o3u3 a4o4q3s2 e3g2q1
2 wasted-test a3g2q2 a2m3q1u4 e3g2o1
2 move-the-bar a4i3s1 a3o4q4 c2m4s2u4 a4e3g2q4
2 move-the-bar a4m3o2q2 c2e4g1o4 i4k3q3u2
2 two-passes c4g1k4u2 e3k1s2 k2s2u4
2 move-the-bar i2k4m1u2 a4e1g2o2 a4c2g1o1 a4m3o3s1
2 skip-the-widest e4i2o4 a1g2i3o1 c1m4q2u1
2 skip-the-widest g2k1q3s3 g2o4q1u4 g4k1m3s2
2 move-the-bar g2i4k4u2 c3k4o3 c4e2k1m3
2 test-the-leader g1k4o4s3 c1m4u1 e4g1i4q2
2 two-passes a2e4i3o4 k4q1u2 c2i3s1
2 skip-the-widest c3g1k3s1 c1i1m1o1 i1m1s1 a2g3i3o2
2 test-the-leader c2e4i4o2 a4k2m4u2 c2e4q1 i4q4s3
2 skip-the-widest k2o2u3 a1c1k1q4 a3c3s1 a2i2m4u3
2 move-the-bar a3e1o3q4 a4g1q1 e1o2s2
2 two-passes a4e3k1 a1c4e2k3 a2g3k3s3
2 move-the-bar i2k2m3u3 c2g2m3o2 a2g2i1s1 a2m1o3
2 two-passes c4g2m2q3 a2c3g2s1 c1e4q1 g1q1s1u1
2 skip-the-widest a1g4q2s1 o4q4u2 g2o1q4s3 e2k1q4s1
2 move-the-bar i2o3u2 c1g4m4q1 e1o1q1 g4m2q1
2 skip-the-widest c1e3m4o4 i2m3u1 a4c2k4q1
2 skip-the-widest e1m3o2s1 a1o3q1u4 i3m4q1s4
2 skip-the-widest a1c4e2s2 e1i3k3u4 e4m3s1
2 best-challenger a3e3i3q1 g4k3m2q3 a4e3k3m2
2 best-challenger a1c1q1 e1m2s3u3 a4c2u1
2 two-passes c2m3u4 a3e1i2q3 a2g1i2o2
2 skip-the-widest g4i4q4s3 a2c1i2u1 g1m2s1u4
2 two-passes i3k1q2 e4i1u1 k3m3u4 a4e3i1q1
2 move-the-bar g1o2q1s3 a3c1i1q3 e2m2o4q4
2 skip-the-widest a4i3s1 g3i3q1u2 c1e3m3
2 test-the-leader c2m4s1u1 a3i1k4o2 g1i1o2s3
2 skip-the-widest a4e3i3o2 e4k4m1o3 e1k3q1u1
2 move-the-bar e2i3o1 e1m1o1 g1m3q2
2 move-the-bar a1m1o1 c4g4i3q1 c2e3g3o1 g2m3o1s4
2 move-the-bar i1m4u1 i1k2m2o1 c2g2k2q1 a4e1g2o4
2 skip-the-widest g3m3o3u2 a4i4m3s1 a3c3m1q1
2 skip-the-widest c2i3m4 a1e2g1k2 a2e4g3k4
2 move-the-bar g1i3q3s4 e2i2q1 a4e1o2
2 skip-the-widest c3k4u4 c1m1o1 a3g4q1
2 two-passes a3e4m3o1 g4o2q2s4 a3c3e3s1
2 skip-the-widest m1q1u4 g2s3u3 a2c4m2u3
2 two-passes a4i3s1 g4k1q4 c4g3o1 a1e2g2m2
2 two-passes a3e3g3q1 g3m4s2u2 e4g2o3
2 skip-the-widest c3k3q1 g4i2s2 c4g2s1
2 two-passes c1g4m1s1 i3q1u3 c1e4i3q3 c2e3k4q1
2 test-the-leader i1k4q3s1 c4i2q4s3 k1q1s3 e2o3u1
2 skip-the-widest g3k1s4 a1c1e1s1 c4e1k1o4
2 two-passes c4i4k1q3 i3s1u3 a4i2k1u1
2 move-the-bar c1e1g1o1 e2g4o1 a1m2o2 g3m3q4
2 skip-the-widest c3g2m1 a1g3m4 g3i3k4u3
2 wasted-test a1o3q4u4 c1o1q2 a1e1i1q1 a2g4i2q3
2 move-the-bar a2o3q3 c4g1i3q3 i2m3u4 c2m4q2
2 skip-the-widest a3k3u1 m3o4s2u3 k4o2q4 a4k1q3
2 move-the-bar g4i1s1 k1q1u1 a3o1q3
2 two-passes c4e3i2o3 e2k4m2u3 a4c3i1s1
2 move-the-bar e4g4m4s2 a1e3g1o3 i4m4u3 e3g3k3q1
2 skip-the-widest k3m3s4 a4e3s2 a1g1o3 a4k4o3
2 wasted-test k4q2s4u3 a3c3e4s3 i2q1s2 c3e2o4q4
2 two-passes c1g3m1s3 m1o1q1u3 c3e2k2u1 a2e2u1
2 test-the-leader a4e3m1q1 e2o3q2 a4c1e4m1 e1g2m1u1
2 test-the-leader a2c2q1 a2e4q2u2 c1q4s4
2 move-the-bar g2o3u3 a1o1q1 a3e4m2q3 a1c3g3q2
2 wasted-test c2e3g4o4 g1o1q1 i1o1s1
2 skip-the-widest a2c3k4 c1g4i1u2 c3e4g4k1 c2e3s1
2 test-the-leader g4k4o1q2 k2q1s4 a1o4q1u2 a2g2i2s1
2 move-the-bar c1o1s3u2 a4q3s4 c1e2q1 a4c2k2s1
2 two-passes a3e4m3 c2e3q1 c4e4m2o1 e2k2q4
2 move-the-bar c2o4s4u3 c4m4s1 a4c4k4s3 a2g1q4s4
2 two-passes a4e4o3 a4c4g4q1 g4q4u2 c2e2k1q1
2 two-passes e4g4m2q1 a2i4k1o1 e1k3s3
2 test-the-leader c1g1o2 c2g1m4s1 g1o3q3 a4g4i4o3
2 two-passes a4e4k4o2 g3k1o1u4 a3e3k3u1 a4i1o2
2 two-passes a4g4i1k3 e4g2u3 a2c4e3k1
2 move-the-bar c4e2g2o2 a2m4o4 i4m3u3
2 skip-the-widest a4k1m2u1 a4g1q4s3 a3c1s1u1 i2s2u4
2 wasted-test a1m4s3 a1c4k1o2 c1g2k4o1
2 test-the-leader c3k4m2s3 g3o3q4 a3m2q1
2 test-the-leader a4g3s1 g3i1u1 a4o4s2 g1o1s4
2 test-the-leader a3g1u1 a3o2q4 a1k2q4s4 g4k4q3
2 move-the-bar c2g1k3s1 i1o1u1 c4k2o2q1
2 wasted-test c2m4o1u4 a2e2g4q3 c2i4k2o2 a2i2q1
2 skip-the-widest c3i2k1m3 c1i2k4u2 c2g3i1m4 a2i2m4
2 skip-the-widest a2e4i4q1 c1m2u4 c2g3q2
2 skip-the-widest e4k4o3s1 e1g2i3q4 c1m3s2u3 e4i1k1q3
2 move-the-bar g2o2u4 e4q2s4 e3i1m4q2 c4g3s2
2 move-the-bar c2i4u1 k1m1q2u4 e4m1o4u1 a2q3s2
2 best-challenger i2q1s1 c3g2i2q2 a3i3m3q1
2 two-passes e4g1k2q2 e1m2u4 a2e2k4q3
2 skip-the-widest a2m2o3q4 i1m1u1 a4e2g1u1 c3e4m3q1
2 best-challenger c3k3o1u1 i2q2s3 c4e2o1q4
2 test-the-leader k4m2s3 e1g2m4u2 c1q1s1 k1q1s1u1
2 skip-the-widest a3g4k3 e2g4m3o4 a4e3g2o2
2 move-the-bar m1o1u3 c4e1k4s3 c3e1q3s4
2 skip-the-widest a4g2m3 g4i2u3 a4g1k4o4 a4i3k1m2
2 test-the-leader a1c3i4o1 e1m1o1u1 i2m3o2s4
2 move-the-bar a1c4g3u1 i4o1q2u3 a3m2o3
2 wasted-test e4k4m3o1 e1m3s3 a1e2g3o2
2 move-the-bar a1c4e1s1 c3q2s4 c1o1q1u4
2 test-the-leader a2m2o1u1 a3c4g3s1 g3m3q2s4 c4g1k1o1
2 move-the-bar a2c3i3q4 g3o4u4 a1o1s1 c4i3m1s1
2 skip-the-widest c2q2s3 a3i4k2q2 c1o1u3 a4e4g1s1
2 best-challenger c4g2s1 i2k4s3 a2c4o4 c3g3i1s1
2 best-challenger a1c1m1 a3c2i4q1 e1k2s1
2 skip-the-widest a3g4i1s4 e3m1q4 k3s2u3 c4e2i4q4
2 test-the-leader a2o3u3 c2q4s3 a4k4q2
2 test-the-leader c4e4k4u3 c1o2s3 a4i1q2
2 test-the-leader g3o4q3s4 a1c2o2 a2i4k2u2
2 move-the-bar e4i2s2 a2c1o4q4 g1m2s3
2 skip-the-widest a1e2o2 c2g2o1 a3c4q2 e3i4q3s4
2 skip-the-widest c2g4k4q3 c1g1o1q1 c1k1q1s2
2 skip-the-widest e3g1k1q4 c3k2s1 k3o1u3 e4i4s3
2 skip-the-widest g2i3o3 i4k2s2u1 a2e1k4o1
2 best-challenger a4k3m2u1 a3c1o2s1 c1k2o2u3 g2i1k1q1
2 skip-the-widest a4e4g3m1 c3e2k3m1 g1i3k2u1 a4e3m2
2 move-the-bar c4g3s1u1 a3c4i2q4 g2s4u2
2 skip-the-widest g2k1s1 g4i3q3s1 k2m1u4
2 skip-the-widest a3e2m3 a4e2s1 e2i4q3s1
2 best-challenger i4m2u2 a2i1o1 a3m1o1 c3g1i1q1
2 skip-the-widest c2m2q3 k1m3o2u3 a3m3u1
2 best-challenger a3c4s1 e2k3s2u4 c4e1s1 a3e4q3
2 skip-the-widest k4q2s3 a1o2q2u4 e1k4m1q2
2 skip-the-widest a4i4s3 g2i1m2q3 k1m3s3u2
2 test-the-leader c2k4m3s1 c1e3o3u2 a1e3m4q2 i2q3s2
2 skip-the-widest c4g2m4o1 a3g3i2q1 g4o2q1s3
2 two-passes a4i3u1 e4k4q3 k4s3u1 c4i2k2q2
2 wasted-test i1q3s3 k3m1q1u1 g4i3m1q2 a3c3i4q3
2 skip-the-widest k4m2q1 g1m2o3u3 i1o1q1
2 move-the-bar a3e2q1 g4s3u3 c2g3u1 a4e1o3
2 test-the-leader g1q3s2 c2i2m1s1 a4o4s2 c3o4u2
2 test-the-leader c2o1q3 a2e2k4o1 c3m2u2 a4c4o3
2 skip-the-widest k1m4s3u3 g3i1m2q4 e2g3k4u2
2 best-challenger a4q3s1 g3s1u4 a4g4u3
2 move-the-bar c2g3k4u2 g1m3u4 a3i2o1s1
2 move-the-bar e4k4o1u2 k1m1u3 a3c2q1s1
2 two-passes c4m4q1 a4i3m4o4 c4k3s1 i2o1s2
2 test-the-leader a4c3g2s1 e2q1s3 a2g1m2q2 a4m2o1u2
2 skip-the-widest k3m1u4 a2o4q3 c3i3m4u2 c4o3s1
2 two-passes a2e3s1 a4k2m2 e1i2q3 a4c4k4m2
2 skip-the-widest k4m1o1u3 a2c2k3s1 c4o2q2 a4i2k3u2
2 two-passes a3e1o1 g3q2u3 c1e1g2s1 a4e4i4o3
2 test-the-leader c3m3q1s1 g2o4q2 e3i3o1
2 move-the-bar c4e1i2s4 e4i4u3 i1s1u4
2 skip-the-widest a2c4i3k3 a1e4i4u3 a3i3k1m3 a2c1k1
2 move-the-bar e3i2k2u2 a4e1i2q4 i2k1u4
2 move-the-bar c3i1m1u1 c3o1q3 i2s4u1 a3g2m2s1
2 test-the-leader c4g1q1s1 a2o4s1u3 a2c3o3 c2q4s3
2 skip-the-widest g2i3m3s4 c3k2q1 c2m2o4
2 two-passes a2k4m1 a1e3g4m3 a2e4q1 i1k1q1
2 test-the-leader a3g1q3s1 g2m4u2 k3s4u3
2 skip-the-widest e1o1q2s1 e1k4o4u4 c4e1m2q3
2 skip-the-widest c1e1o1 a2c4e2u1 e2i2m4u3
2 test-the-leader g1k1m1q4 c1e3k2o3 g2k3o2u1
2 skip-the-widest a3c4i1u1 c4k3o4 k3m4u3
2 move-the-bar c3g2m2s1 a4c4e2s4 g3m1o2s2 g1q4u3
2 skip-the-widest k1m2u1 a2k3o4 c4k4q1u1
2 skip-the-widest a3e3g2s1 c1g4o1s1 g2i1s2u4 a1e3g4s1
2 wasted-test c3e3s2 i1q1s2u2 e1g2k1s1 e1g2q2s4
2 wasted-test g2i1k3q1 e1o2u2 g4k2q4
2 two-passes c1e4m1q3 a3e4i2s4 i2s1u3
2 two-passes a2g3q1 a4i3u1 g2o1q1u3
2 skip-the-widest i4k1s2 c2g4m3 c2g4o1
2 skip-the-widest a3i4k2o2 g4m2q4s3 e2m3o3u4
2 skip-the-widest a3c4u2 g2q3s2 m4o3s3u4
2 skip-the-widest c1i4k3q2 e1m2s1u2 e2i4q3
2 test-the-leader g2i1k1o1 g3i2m3 c1m2o4 c2i1m4q3
2 test-the-leader a3c1m2u1 c4i3k2q1 e1o1q1
2 skip-the-widest a4i2o1 e1k1q1 c4k4m1o4 a2e4m1
2 best-challenger a2g2o1 i4m3u3 c3m3s2
2 skip-the-widest a1c1m2o2 e3m1o1 e2g4o1 c1k2o1u3
2 move-the-bar k1m1u2 c2k3m1q1 c2g1i3s1 c2g2i1q3
2 skip-the-widest a3g4s2 g4m4s4u1 a1c3o3
2 test-the-leader i4k4m2u4 e4g2q3s2 e3g2i1s4 i1s4u2
2 best-challenger e2k3q1 g2m3o4u4 a2e3i4u1 a3c2o4s4
2 skip-the-widest c2g2u1 i4k1s4u3 c4e3o2q3 c3k4m1q1
2 best-challenger g1m1s4 a2g4q4 e3g2k2q1 c3e2i2s2
2 wasted-test g1m1q1s2 a4g2o1q1 g2i3u1
2 move-the-bar a4i2k2s2 c4o2s4 e1m1u3
2 test-the-leader c2g1i2u1 a2m1o4q2 k2q1s4 e4i1o2q4
2 two-passes g4k4s4u3 a4e2g1s1 a2c4k1o3
2 test-the-leader i2m1o3q4 e3i1m4o1 e3k2m4u1
2 move-the-bar a4g2m1q1 a1c4g4q4 g1k2o2s4 a4m3o3s2
2 skip-the-widest c3e1m4 c4e4m1 a3g1i4s3
2 move-the-bar k4m3o3s2 e1m2o2 g2i3m4o1
2 two-passes c2g1i4s1 a2i4m3q4 a4e1g1u1 k2m2s1u4
2 skip-the-widest c2i4o2q2 k4q1s4 c3i1q1 a4g4q3
2 two-passes a3c3e2q2 a4i1k2m3 e1g3o4s2
2 skip-the-widest a3m3o3u1 g1o3u4 c3i3s1u1 c1i2q3s3
2 skip-the-widest k4m3u4 c1i2q1 a3k1o2q4 a4g4o1u2
2 skip-the-widest c1k3u3 c2k1m1s1 a3i4m3o2
2 skip-the-widest a3c3i3u1 i4o3q4u4 e4g3o2q3
2 skip-the-widest c3o1q3 a4c3k3s4 i2m3o1u4 a4o1q1
2 best-challenger c1e4m4o1 i1k3q1s1 c4e4k3q1 e1g2i4s1
2 test-the-leader i1k1o3q3 c4i2k1o4 i3k1o1s1
2 wasted-test g2o4q3 c4g4q1 k1o3s1 a1g3k2q1
2 two-passes g2k3s3u1 e4k4s1 e2g2i1o3
2 move-the-bar a4c3m4o2 a3g4u1 c4e4g1o4 e2k1q1u3
2 skip-the-widest c1i3o1s3 a2g1i4m3 a4e4o1 a1c4e4o2
2 move-the-bar c3o4q3 i1m3u2 c4e4q2
2 test-the-leader k2q2s3 i2m2u1 e4i3q3 c1i2q4
2 best-challenger c2g2i3s2 a1g4q3 g1k2o3u4
2 two-passes k3o1s4u2 a4c2s3 a3o1q2
2 move-the-bar e2i4k4s1 e3g1q4s4 e2g3m4s1 m2q2u3
2 skip-the-widest e3i2u1 e1m1q1 m4q1s2u2
2 two-passes a2i1m1 a2c2e4u1 g4k1u2 c2g1i2m1
2 two-passes a3e2i1s1 g3m1s3u2 a4m2o1
2 test-the-leader c4k4o1 a1o1q2 a2m1u1
2 best-challenger i1m4q2u2 a4o4q1 a2g4u1
2 wasted-test c1i1o3u1 a4g2m2q1 i1m4o4s4
2 skip-the-widest c1e1m1 i4k3u2 c3e2g4u1
2 two-passes c4e2m2 g3o3q2 c1e1g1o1
2 skip-the-widest a1c1i4u4 a2e3g2m1 a2k1m2
2 move-the-bar a2c2o3s4 a4c4e4u2 i4o1s2u3 a3c2e4s2
2 move-the-bar a1m2q3s4 e2g4o1q1 c4m2o3q1
2 skip-the-widest e2i3o3 g4k1m4q1 c1i2m4u4 a4i4o1
2 move-the-bar e3g2i3q4 a4m1o4 i3m1q3u2
2 move-the-bar g3k2m3s4 e4g3s1 a2k2q4s4 m2o3u4
2 wasted-test a3e1q1 a4e1i3q2 a1m3o1u4
2 two-passes a3c2m1s1 c4e1i2s1 a3c1o2 c1k3u3
2 move-the-bar g3q1u3 a3k1q3 a4e4u2 a2k1q1
2 wasted-test i3k3m1u1 g4m2o4 k3m1s3 a1c4k4o2
2 test-the-leader i4o4u1 k3o3q2 m4q1s4
2 skip-the-widest c4g3k2o2 g3i2u2 a2g4q1
2 wasted-test k1m4o1q2 k2m1s3 a1q4u3 g4k3m2s1
2 skip-the-widest a1c4m1o1 e1g2o1q3 a2i3m3o1 a2m3s3u3
2 skip-the-widest c1e4i2o3 e3m2o3 e2k3m1u3
2 skip-the-widest g1q1s1 a1o3s4u4 a1k3s1
2 move-the-bar c2i2s1 a2m1q1 a3e1q2 i3o2q3u4
2 test-the-leader e2g1k4q2 a4g2o4u1 e1i4k4q1 g1o4s2
2 two-passes a2c3e1s1 g1i1m1q4 a2g3i1o4
2 skip-the-widest a3e3k4o2 e3g1m2o4 c1k3s2 c4e2g1m4
2 test-the-leader m4s3u3 a1e3q4s4 k3m4o1s3 g4m4o3u3
2 best-challenger g2o3u4 e4q2s1 a3i4q2 a2k4o2q2
2 two-passes e1i2u3 a4g4o3 a1e3i1o1 a3c2e4q1
2 test-the-leader c3e3o2 e2q4s2 c2e1o4u4 g4i3q1
2 skip-the-widest a1k1q2 e1g2m3q2 a1o3u2 a3g1m2o2
2 skip-the-widest c1k2o2q1 k4m1u3 a1e4i1u1
2 skip-the-widest a2m1q1 i1k2o3s3 a1o3q4
2 move-the-bar a3i2m1s1 a3e1o4u4 k2m3u4
2 two-passes a4c3i3o2 a1e4g3o4 g2m1u2
2 two-passes i1k4s3u1 c4g1o3 a4e3s2
2 two-passes i1s1u1 a4c2s1 c2g3m2s2
2 move-the-bar a3e1i2q1 a1o1q1 i1k1m2u3 e4g2i2s3
2 move-the-bar k2m4s4u1 a2e3m3q3 e3k2m4s1 e4m4u1
2 skip-the-widest c2g2k3u1 m2o2u3 k4o2q2s2
2 two-passes g2i3s2u2 a4e1i1q1 e4g2m2o1
2 test-the-leader e4g3m2u1 g2o1q3 a2c2m2q1
2 wasted-test e4g4q2s1 a1m2o1u4 a2k4o4q1
2 skip-the-widest g3m2s3u1 a4g4q1 c2g2m4q4
2 move-the-bar e2i2o1q4 c4e3k1o2 a4k3m4
2 best-challenger i1k1s1 g2i4s1 e4m2q1
2 two-passes k4s4u2 a3c4e4q1 a3c4i2q4 a2c4g2s3
2 test-the-leader g4m4q2s2 a2c2k4o1 e3g4k2u1
2 skip-the-widest g4o1q1 c4i3k2o2 g3k4o1 g2k2o1s4
2 move-the-bar i2k2m4s2 c3g4u2 c2q3u2 m3o1u4
2 test-the-leader e2o3q4 a4g3i4o2 c1m1o2u1 e2g1i4o4
2 skip-the-widest e1k2m2u2 c3m3q1 e4m4o3q4
2 skip-the-widest m3o1u4 a4g1m3u3 e3q2s3
2 test-the-leader g2q3s2 e2g2i3s1 c4i3o4u3
2 two-passes k4m3s3 e2m4q1 c1i1m3q1
2 skip-the-widest a3c2u1 e1k4u3 a1e2o3 a2e2k4o3
2 two-passes g3i4o4s4 i2m1s2u4 a3c1s1 c4e2m4s3
2 test-the-leader k4m4q1u1 i3o4u1 c2i4q4s1 k2q4s3
2 skip-the-widest a1c2i4q1 c4i2m4 a3g3k1m3 g2k4s3
2 skip-the-widest c3g4m2o2 c3e1i4o1 a2e1g3q2 i4o1q3u1
2 test-the-leader e1k2s3 e3q4s3 k1s3u2 a3o1u1
2 two-passes i3q4s2 c3g4u1 c2e1g3o2
2 best-challenger k4o2u2 e4i1s4 m2s1u3
2 best-challenger a3g4o1u1 g4m4u3 a4g1i1o1 a3m4q1u1
2 skip-the-widest k4o1s2u4 e3k1q4 e4k3q1s1 a3e3i4u3
2 skip-the-widest e1g2k3s4 c2e3m2q1 a4e3q2
2 best-challenger e2k2o3u4 a4g4q2 a1c1o1
2 skip-the-widest a4g2k4s3 m4s2u2 c1o1q1 k2m4o1q2
2 two-passes g1i4q2u3 a4g2k3o2 a3e3o1 c3g3s1
2 test-the-leader g1m1q3s1 g3k3u1 a4o3q1 c4m1o4u1
2 test-the-leader c3i2m4q1 c4m1o2u2 i2q3s3
2 move-the-bar g2k3q3 c2k4o2 e4g2o1
2 two-passes k1m2s4 a1c3g1u1 e4o4q1 i2k4q1
2 move-the-bar a4i2s1 c1i1m4q1 a4e3q3 i2m4u4
2 skip-the-widest a1k3u3 a4k2o4 c4g1i4o2
2 two-passes a2c1k4q1 a4i2o2u1 a3e1u1 i2k1u4
2 two-passes g1k2s3u3 a4k4s3 c4i1o3q4 a3k1q2
2 skip-the-widest a1e1o1 a4c4q2 k4o1s1u1
2 skip-the-widest a1g3o1 a4e4s1 e2g3o1 i4o1s3
2 move-the-bar c2g1s1 c4o1q4 e2m4s1 i1m1s4
2 move-the-bar a2q4s2 m4q2u4 a4c3s1 e1i3k2s3
2 wasted-test a1o4q4u4 g1o4s3 a4m3s1
2 move-the-bar c1q1s1 i1o2u4 c4g3s3
2 skip-the-widest c2e2g4q1 c2k3q4 c3g2k3s3 i1m2s4
2 move-the-bar c1k3s3 a1m1q1 c4e4k2q1 a3i2q1
2 move-the-bar c3o2q3 a3c4m4q2 e3g1u1 i4o3u4
2 move-the-bar a4k1m2s1 c3q2s3 k1m1s1u2
2 move-the-bar e4i3m3u1 a4g1o3 i2k3s3 a2i4q1
2 best-challenger a1c4i1s3 a4q2u1 m4s2u4 c3g4i2u2
2 two-passes k2q2u4 a2e4q4s1 a1g4k3u3
2 skip-the-widest a4g1m1 a1k2q1s1 a2m2o3 a3c4g1m2
2 two-passes a1i4s1u3 a4e3i2o1 c2e3g1o1
2 skip-the-widest g1k2u3 a1e2k3q3 a2i2u1
2 test-the-leader k3o3q2u1 a1c1m1o4 c3i3u1
2 test-the-leader c2k1m3 a4g3q1 a4c3e2k3
2 skip-the-widest a3k4o4 a2i3k3u2 a3c4o2 a3e4g2m2
2 best-challenger i2o2s4u4 a4e4q4s1 c4e3g2s4 a3e3q4u1
2 best-challenger m2o3s4u1 i4k2s3 a1e1q3
2 best-challenger i3o2q1 g4i4u1 g1k1q2 m4q4u2
2 two-passes i2o3u4 i4m1o4q2 g4m2q3
2 two-passes e4m2q2 k4q1u4 c3e1s1
2 skip-the-widest c4g1k2q1 c2e1o1q4 a3c1m1o1 c3m4q1u4
2 two-passes a4g4q1 a4c3k1o2 e4m4q3u2
2 two-passes k1m2u3 i4o2q2 a3c3k4u3 c4m4s1
2 move-the-bar c1e1m2q2 e3g2i2o1 g1m2u1
2 move-the-bar c3k2o1 a2m4o3 g2k1m3s2
2 skip-the-widest a4c1m1 c2e4k4 g4i4o1u1
2 skip-the-widest c1g2o1q2 g4i1q4 i1m2o4u4 a2e4i3u2
2 move-the-bar c4k2m4 c1k4q4 c4i1m1 a2e1k1m3
2 wasted-test e1k1m1o1 a3g3s1 g2m1o1q2 g2k4m4u4
2 move-the-bar a4g4o2 c4e4u1 a4g1m3o4 i1m3s2
2 best-challenger a1c2k3q3 c4k4o1s2 i2k1q3u4
2 test-the-leader g3m4o2s3 g3k1o1 e1i2k4o2 i1k2o3q4
2 best-challenger m1o1u3 a1i3s4 e3g3i4u4
2 test-the-leader a1k1m2u1 c2e1i3o2 e3i3k2o1 g4m3q4s2
2 skip-the-widest a1g4q2 a4g2i4q3 a4i3s1u1 i2o3u4
2 move-the-bar a2m1o2 g1i4k1u4 a4c2s1 a4c1g1s1
2 move-the-bar a2m1o3 c3e3o4 c3g1i4s3 g1k3q1s3
2 skip-the-widest g1i3k4u3 e1k2m2 e2g1k3m1
2 move-the-bar a4e3g1q1 e3k1q3u1 a3k2o3 a4e3q2
2 two-passes a4e4m2 c3g3q1 e3g4m1 g4k3q4u1
2 two-passes a2c4o1u1 c4e3g1q4 k3o2u4
2 skip-the-widest e3k2u1 m1o2s1u2 i2k4q3s3
2 move-the-bar g2o4s2u4 a1c4k2q1 a2o3q4 e2k4q2
2 test-the-leader a1i3o4q2 a3k2m2s1 e2g4i3o1
2 wasted-test c2k3m1q3 g1k4m3s2 m1o1u1 a4e1m4q1
2 test-the-leader e1g1i2s1 g1q2s2 a3k3q1
2 skip-the-widest e3k1q2s4 a4i4q1u1 k2q3s1u4 a4k4u2
2 move-the-bar k2o1u1 a1m1o1 a4g2o2 e2k3m3q1
2 move-the-bar a2c4i2u1 k2o3u2 a4c1k2q3
2 move-the-bar g3m4u4 c2k3o1 a3m3o3q1 a3c4g2o1
2 two-passes a3e3o2 a4i2o1 a2i3m4 a1k3s2
2 two-passes a2e3m2 a2i4s1u4 a3c2k2m1
2 move-the-bar m1o2u3 g3o3s2 g3i2m2u1 a3c2e4s4
2 skip-the-widest c3e3o1 g4m3u3 c1e2k2o1 e1o1q1
2 skip-the-widest i1o2q2 e4m1q1 k1m3o2s2
2 skip-the-widest c1e2o4q4 e4m4s1u3 a4g2k4m3
2 test-the-leader a3m2u2 a1o1q2 a3e3k2m4 a1c4k3m4
2 move-the-bar a2i3m1s1 e1k3o1u3 a2c4k2u1 a4e2o1s1
2 skip-the-widest c3g4k1s1 e1g3m2o2 e1k4m4u2
2 move-the-bar a2m4u1 c3g3k3u2 a3q4s3 k2o3q1u4
2 skip-the-widest a2e1i2u1 i3k2u4 a1e1m1q1
2 move-the-bar a1e2k2s2 k3m1s3u2 c3o1q4 e2o2q1
2 skip-the-widest m1o4u3 g4m1q4s1 a4e3s3
2 move-the-bar a3o2q3 e3k1u1 g4i4k4s3 k4m1s4u4
2 move-the-bar c2o3q3 k2m3u3 e4k3s2
2 skip-the-widest c1m1q1 c1k4s4u1 a3k2u1 e3i2m1s1
2 move-the-bar a1q2s1 a4e3i4s4 g4i4s1 g1o1s2u1
2 skip-the-widest c4g1i2o2 a1i1m1o4 c1g2m4u2
2 two-passes i2o4s2u3 e4g3s1 e2i3m1q4 e4k4u1
2 move-the-bar e1g3q3s4 e1q4s4u3 e1k3o4s2
2 move-the-bar c4g2q1 i1m1s1 c1m1o1
2 two-passes i1k1s3u1 a3e2s2 a3i2o3s1 c3e2g3q1
2 skip-the-widest a1c1q3s3 c2i4m2s4 c4o3s3 i1o1s3u4
2 wasted-test a4c2e4o3 a2c3i2o2 a3g4o1 a1k2q1u3
2 two-passes a3k2o1 c3g4u1 g1i4u3
2 test-the-leader c3e1g2q1 c1e1o1s4 a2m1u1
2 skip-the-widest m4s3u4 c4g1i1u1 c3e2g4u2 i4q1s3
2 move-the-bar a3g2s1 c4e2g2s3 c4k2q4 c1o3u4
2 skip-the-widest a2c2i1o2 c2k4u4 a4k2m1o3
2 two-passes a4g4m2o3 e4g3s1 g1i1k3u4
`,
};

// Written by `npm run mine`. Seeds and ids refer to these lines by number, so a released line never changes.
import type { DataFile } from './data-file.ts';

export const data: DataFile = {
  format: 1,
  lines: `
3 best-challenger c2g3s2 a4u3 a4i2s3 k3u1
3 two-passes c4u1 k4s1 a4g4u1
3 best-challenger a3c2q2 c1q3s2 c1k1u1
3 test-the-leader e3o1 e1k4u3 i2s1
3 best-challenger g3k4q3 i3o3q1 a1g3s1 e3q2
3 two-passes k3o1 e3k4u1 e1g2q1 i2q3
3 two-passes i1m1 a2e4s1 c4m3s1
3 test-the-leader a4e3s4 a1g4u1 c3o1
3 test-the-leader i2o1 k3m3o2 c4i1q3 e1q2
3 test-the-leader e2u3 a4s1 e2m2s1 g2k4u1
3 two-passes e2g3s1 m2o1 e3o2s1
3 test-the-leader e2s3 i4s1 a4m4s1
3 test-the-leader e1s2 k3u1 a1g4s3
3 test-the-leader e4o2u1 i1k3s1 g2u3
3 skip-the-widest g1u2 i1s4 c4m3u4
3 test-the-leader g1i4q3 a3o1 g2k4s1
3 skip-the-widest c2s1 a1q4 k1m2u1
3 test-the-leader g3s3u2 i2u1 e1k4s1
3 wasted-test a2c2o3 e3o3q2 g3k1m3
3 best-challenger k3m4u1 c1g4q1 c3o4s1
3 skip-the-widest c4o3 c1e1o1 i4s1 i1k2m3
3 test-the-leader e4g2u3 c3s2u3 e2i1o2
3 test-the-leader c3m3u2 g2m1 a3i4q1
3 two-passes c1g2m2 g2i3m3 a4g2s1 e2m1
3 test-the-leader e2s1 m3u1 a3i4s4 e1o2s3
3 wasted-test m2s1 c3g3u1 c3o1u2
3 skip-the-widest e4u1 e2o3s1 m3s1
3 best-challenger a3m2o2 i3s1 c1g1u1 a3e3q2
3 best-challenger a1m4 e4k3u1 i1o1
3 best-challenger a4s3 g1q4 g3s1 a2c1u2
3 test-the-leader i3o1s2 o4u1 o3u1 e2s1
3 test-the-leader k3s2 i1m4u3 e4s1
3 best-challenger a3u2 e4o3s4 a1o3
3 test-the-leader k3m2u3 m2s1 c3s1 k3s2
3 test-the-leader g2i3s2 c4m3 i2m1 a2m1
3 best-challenger c3s2 c4m1u1 i3q2 k2s1
3 wasted-test i1q4s3 g1u2 e3o1u2
3 wasted-test m2o1 e1q2 a3k2q3
3 test-the-leader i3u1 e3q1 e1k2s2 a2i4u1
3 best-challenger g4s3u3 a1e4s3 g2q1
3 skip-the-widest i1k1s1 m4o3 c3s2 a2s1
3 test-the-leader a1m1u1 m2q3 e1u2
3 test-the-leader a3q2 g1i1s2 e1i2u1 a3c4s3
3 two-passes i3u1 a1e4s4 a2i3s2 i1q4
3 two-passes a3e4s1 i4q1 a4i2q1 a4i3o3
3 wasted-test a2m3u3 o1s1 e1u2
3 best-challenger a3i4q4 c4s2u1 o1q1 a2c2s1
3 test-the-leader k4o4q3 i3k2s1 k3o3u2 c4i4q3
3 test-the-leader i2u1 c1k4u1 a2c2u1
3 two-passes g3i1s1 i1o2 e4i3s1
3 skip-the-widest k3q2u4 a4e1u4 c1e4u3
3 skip-the-widest g3m3q2 c1u2 a4u3 o2q1
3 wasted-test a1m1s1 a2q1 m3u1 g3s2u4
3 best-challenger g4s3 e1o4s2 m1q2 i4o1u1
3 test-the-leader c1e1s3 a1i3s1 a4o3
3 best-challenger e4q1u2 a1i3s2 e1q2s4
3 test-the-leader a1k2u1 g2i1q1 a4s1 a4g4s1
3 test-the-leader c2g2q3 e2u3 e1k3u1 a4s1
3 test-the-leader g3s1u4 m4o1q2 g3m4s3 c3i1q2
3 two-passes c4e3s1 e1k3 g4u1
3 best-challenger c4e1m3 g2i1o2 e4m1
3 two-passes e1u3 a1c2u1 a3k2u1
3 test-the-leader m2q2s1 g4s1u2 g1u2
3 test-the-leader c3o4q4 a4g4q3 g4i4s3
3 two-passes c3i4u1 c1o3u1 e2o3
3 two-passes a1e2q1 c2e3u1 o4q3 e2o1u1
3 two-passes k1u1 a4m1q3 a4e1s3
3 two-passes m3u4 g1s4 a3u2 e2s1
3 two-passes a2o3 e1k4q2 g3i4u1 k2q1
3 test-the-leader c1e3o1 a2k2u1 c2u3 c1i4q2
3 two-passes a1k1q1 c3g4u1 k1o4 e2q1
3 test-the-leader a1g1m4 c2m1 e1g2o1
3 best-challenger i2m1s1 e3i2s3 i1o4u1 c1g1q2
3 skip-the-widest c2k1s1 i1s4 k4m3u4
3 two-passes a2o1 a3q2 i3u2 e3g4q3
3 wasted-test c3g3u1 c2m3o3 c1o2u1
3 two-passes e1m3q1 a3c2u1 a3m4o4 a4k2u1
3 best-challenger a3c4m4 e2m1 e3m1
3 best-challenger a3c3s4 c4q3 c2q1 i1o2
3 skip-the-widest a3g2q1 c1i3 a3e4q1
3 test-the-leader e1m1q3 k3m2u3 g1o4s2 i2k1s1
3 skip-the-widest k2m4u1 c1k1q1 e1q2
3 test-the-leader m4o1s2 k3m4u4 a4s1 e2q1
3 test-the-leader c2o1 a3q1u1 c3o1
3 best-challenger e3g4q2 a3k4u1 i3k1s2
3 skip-the-widest e1m1o4 e2i3s3 c3q1 a1m1q1
3 skip-the-widest c4s1 i2s1 c3o2
3 two-passes a4g1q3 e4g3u1 i2o2u1
3 best-challenger c1o1s3 e2o1u1 a2e1u2 e3u1
3 skip-the-widest c1u2 c4u3 k1q2s1
3 test-the-leader c1m4q2 a2g1q1 k2u1
3 best-challenger c3k1o1 a4k3 a2k1 e3i4m1
3 two-passes a4e3u1 c3o4u1 c3i3q1
3 test-the-leader c3q2u3 g4u1 a2g1q1
3 test-the-leader e3g3s1 a3q2u3 a3c4q4
3 best-challenger g3o1 i1m1 g2o1 a4e2s3
3 test-the-leader a3c4s1 c3i4o1 a4q3u3 a3m1o1
3 test-the-leader c2i2s1 i4k1s1 a2e2s1 g3i2s3
3 test-the-leader e4q4s3 e2q1 e2o1 a3g4s1
3 skip-the-widest c4m1s2 i3q1u1 m1q4 m3s2
3 best-challenger g1m1u1 e3i3u1 c2e3q3
3 test-the-leader i3o1 e4k1o1 g3m4o2
3 best-challenger a3k2s3 i2q3 e1o3
3 two-passes a1e3o2 g3o2 k3m2 e3q1
3 test-the-leader a3m1 a4i1m2 e3o1 c3e1s2
3 two-passes c2s1 c4e3u1 g2o2u1
3 test-the-leader i3m3u2 g3s4u1 c2g2q3
3 test-the-leader e2u1 a1g3s1 a1c3o1 c4e4u1
3 test-the-leader c1g4o3 i2k2q1 g2q3
3 wasted-test i1u2 o4q3s3 a4m3s1 i1k2u2
3 best-challenger c3s2 c4g1q1 e3s4u3
3 two-passes e1m1q1 a4c4s3 g1i2q1 m1o1
3 best-challenger c3q1 c2e4u3 i2q1 a1o2
3 two-passes c2o1 a4g1m4 i4s1 a4e3u1
3 best-challenger i1q1u1 e3u2 e4u1 c1q4
3 best-challenger i1o2 k2o1q1 a3q1 c4g3s4
3 test-the-leader c3e3o2 e2o1 a1e1m1 g2u1
3 test-the-leader k4m4q3 a4k2s3 c1s2
3 test-the-leader c3e2s3 a3g2s1 e2g1m1 a2c1o1
3 test-the-leader a3k3o2 a3k1q1 i4s1 g1k2u1
3 skip-the-widest i2u1 i3m2u1 k4q3 a3i4s2
3 best-challenger c2g2s3 e3q1 e1q4
3 test-the-leader e1g4o3 a3g4m3 c3e2m2 c1i2m1
3 test-the-leader i2s1 a2k1o1 a3o1 i1k2q1
3 two-passes c3s1 c1s3 g1s1
3 two-passes a1i1o1 a4e4o3 i3m4 a3c2u1
3 skip-the-widest c3e2u3 c1u2 a2u1
3 two-passes m4o4s3 a4i1s2 m2s1 c1g2u1
3 best-challenger c1i4u3 c1i2s1 i2o4u1 o2s1
3 test-the-leader c1m2 g2o1 e2g3s3 a2o1
3 test-the-leader c4o1 c2e1o1 a1m4o4 i3s2
3 wasted-test a4e3o1 c1k3o1 c4q1
3 test-the-leader c4q3u4 e4s1 c2q1
3 best-challenger g2o3s2 g1q4 e3k2s2 e2g1s2
3 skip-the-widest k1m1 a4s1 c4e3o4
3 two-passes a4g1u1 m1s1 g1q3 a2c3s3
3 wasted-test c3i1s1 a3e3s1 k2q1
3 best-challenger c3e2s3 g2k3u2 c1s3u3 a2g1u2
3 test-the-leader k3q2 c1e2s2 e3s4u1
3 test-the-leader c1q4 c3s1 i4q1 i1m2u1
3 best-challenger c3e2q3 a1e2q1 g4q4s3
3 two-passes e2q4s3 a3m4q1 c2s1
3 skip-the-widest o4s3 m3u2 a1e2u2 a4i1u2
3 test-the-leader a1g4o1 c2s3 a3g3o1 a2g2s1
3 test-the-leader g3q2 g4i1u3 a1k1o3 a4c3q3
3 wasted-test i3k3o1 e2s3 a2k3u1
3 test-the-leader c2s1 c4i1m1 c3k1
3 skip-the-widest k2m1 c3e4o3 e3k1o2 g3q2
3 two-passes c2g3s2 a4c1u2 i1m2q4 a1i2s2
3 two-passes e1s1 o4q1u1 a3i4u1
3 two-passes c1m4 e2k4o1 e3g4q1
3 best-challenger g1s2 a4g3s4 a1g4s1
3 best-challenger g1o3 k4q3 a2e1o1 a3q2
3 test-the-leader e4k1 a1g2k1 c2u1 c3k1
3 test-the-leader c1m1o2 k2q1 g3q2s3
3 wasted-test c1u2 a2g1u2 m3s2
3 best-challenger e1q4 c2o3u1 c3e4q2
3 test-the-leader i2u3 i1k4u2 e4s1 k4m2s1
3 best-challenger e3m1 e1m2 a1e4m3
3 skip-the-widest c3g1u3 a1e4u3 e1o3u4 c4g2u1
3 test-the-leader k1o1 i3k4s4 a3q1 e3q2
3 test-the-leader i3s1 e3q1 c1i1q4
3 test-the-leader g3i4u4 c3i4q3 g4m4o3 a4g4q3
3 skip-the-widest a1q2u1 k1o1u1 e4g1u3
3 test-the-leader a3q1s4 a3k1s1 g4i2o1
3 test-the-leader g1m3q1 c1e3q3 g1k3u2 c4o1q1
3 test-the-leader a4q3u4 e1i4q2 a3q2
3 skip-the-widest c1s2 o2u1 i3u2 a3q1u1
3 best-challenger g2s1 m1q2 c4e1u3 a1m3s2
3 test-the-leader g2o1 e1g1s1 c3q4u1
3 test-the-leader i2u1 c1g1q1 i4s1 g4s1
3 test-the-leader k2u1 g4o3s1 m4q1 c4e2q3
3 two-passes e3o4u1 c3i4u1 k1m4o4
3 best-challenger e2u1 c1m4s1 c4q3 c2q1
3 skip-the-widest k1o1 k3q2 a2g3q2 g1k1u1
3 best-challenger c2m4s1 c3q2 a1m3
3 two-passes a4g1u1 a4c3u1 e1o2 e2i4q1
3 skip-the-widest a1q4s2 g3s2 g1q1
3 skip-the-widest e3q1 e3g4u2 k1m3 c4q3
3 two-passes e1s3 a4i1u1 a3s1 a1c1s1
3 best-challenger g1q3 a2g3s3 a1o3s2 g4i4q3
3 test-the-leader i2m3u1 e2u3 a1g3q3 a4i2s1
3 skip-the-widest a4e1q3 i3q2 a1c2q1 g3i2s3
3 skip-the-widest c1q4s1 c3s2 a2k1s2 i4o1u1
3 two-passes g1k2o1 a2i3q1 k4m1o4 a2g4u1
3 test-the-leader c4k3u4 g1u2 m1o1s1 e1i2s1
3 skip-the-widest a1c1m1 g1k4 c4m1o2 a4m3
3 skip-the-widest i1m1s1 a2i2u1 c1g3s3 i1q3
3 two-passes a3c3s1 c4s1 e2m4u1
3 two-passes e3g3s1 k4u1 g2q1
3 two-passes a3c4o1 c3g2m4 a1c3o1
3 best-challenger e3s2 k1o2 g3q1 c1i3q3
3 test-the-leader e2q1 e3q2u3 e1i2o1
3 two-passes e1o4u2 a2e4u1 e1q1 a3i1q1
3 test-the-leader c1g2o1 c1e3m1 a2i1 a4m1
3 two-passes a2o3 c3e2s2 a4c4q3 k2q1
3 two-passes a2s1 e2g1q1 k1m2q1 a1o2
3 skip-the-widest m4o2s1 o1q1 c4e1s4 e1s2
3 best-challenger a3k1s1 e3u2 c1s4
3 two-passes m4q3u1 a3i3u1 a3q1s3
3 best-challenger a2g1u2 g1o4u1 c1e1s1 a1k1s1
3 two-passes a1m2 i2o1 c3q1 c3o1
3 test-the-leader a2o3q4 i3k1u1 a2q1
3 best-challenger g1s3 g3k2u3 m2u3
3 two-passes k3o2 a2c1o2 g4i4u1 k3m1o1
3 two-passes i1m3u2 a3o2q3 g4i3u1
3 skip-the-widest a1e2q1 g3s2 g4k3s1 m2q3
3 test-the-leader c3i2s1 o4s1 a1m1u1 g1u2
3 two-passes e1g2q1 a3g4u1 g2s1
3 test-the-leader a3k1 a2m1 c2s1
3 two-passes a3c4s1 a1g2q2 c3q1
3 test-the-leader c3m1 c2g3q2 g2u1
3 skip-the-widest e1m2 c3i4q1 c2m1
3 test-the-leader a4o3s4 a3o2 e1g3m1
3 test-the-leader g1i2q1 e1o2 e3o1
3 test-the-leader g1k4u2 a1q2s3 g3s1
3 test-the-leader e2k3q1 e3o1 a1m1 e1g1u1
3 test-the-leader g3o2s3 a4q1 i2o1 e3o2
3 test-the-leader c2g3q2 a1k1q4 i2k2u1
3 test-the-leader i3k2s3 a3m3q2 c2g1q1 k1o1
3 test-the-leader g4s1 c2g2q1 c2k4q3
3 skip-the-widest e3k2q2 c3s1 e1q3 m3u1
3 wasted-test o1q2 i1s2 e1m2s2
3 test-the-leader i4q1 g2q3 c1k3o2
3 best-challenger a2k1o1 a3c3s4 g1k3 e3o1
3 best-challenger k3m1q3 a4c3u4 g3u1 e2u1
3 two-passes c1i1s1 c3q1 a4c4u1
3 best-challenger o2q2s1 i4m3u4 k2m1s2 g4k3s4
3 test-the-leader a1c2o2 g3s1 e2q3 a4k1s1
3 skip-the-widest m4q1 c4u1 c2i1q2
3 best-challenger c3u2 e3s1 m2o1u2 a4g1u1
3 skip-the-widest i3u2 g2o4u3 a3e3q2
3 two-passes c4e3s1 g4q1 a1k4u1
3 two-passes i1m2 a2o1 c3q1 i4m2q1
3 test-the-leader k2q1 k4s1u1 k3q1
3 test-the-leader e1m4 c4o3 c2o1 g2u1
3 test-the-leader a2g3o2 a3m3s2 c3k2
3 best-challenger e3q2 c1o4 c2o1
3 best-challenger e2m4s3 a1o3 c3g4s4
3 test-the-leader g1i4u3 a1c4s2 a1o4 e2s1
3 test-the-leader a4e4s1 a2o1 a2q3
3 wasted-test c4u3 c1e1u4 m2u1
3 best-challenger i3q1 a3i1u2 i1q3s1
3 wasted-test g1u2 o1s1 g4u3
3 best-challenger i2s1 a4c1s3 i3s1
3 two-passes c4k3s4 e1u3 c4k2s1 c3u1
3 two-passes a1k2o2 c4g4u1 c1m2o1
3 test-the-leader a1g1o4 i4s1 e3o1 c2o1
3 test-the-leader i2m2u1 k2q1 c4e4u1 g3s4u1
3 two-passes a3g2s3 a4g1s4 m1s1
3 skip-the-widest a2s3 m2u1 c1e4u3 a4o4u1
3 test-the-leader g3o1 e1g3o2 g2s1
3 test-the-leader a4k3 a3c4q4 a3k1 e4k1
3 wasted-test e2q1u3 e4s1 c1s4u3
3 test-the-leader a4e3q1 e2s3 g4s1 c3o2
3 best-challenger e3q1 c3m2q2 a1i3u2 k4m4q3
3 wasted-test g3u1 k2m1u3 e1u4
3 best-challenger c4i3u3 e1m1u1 c4i1u3 k3q3u2
3 best-challenger c3e1u1 a3c2s3 c1s1u1 c4g4u1
3 best-challenger a3i4q2 c4g1q3 g3o3s4
3 test-the-leader c4q3s4 e1k1o1 a4m2u1
3 wasted-test c3i4u1 m1q2 c4s3u1
3 skip-the-widest i1q1 a1q2u2 e1g4u3 i1m1q2
3 best-challenger c2u1 e3k4m3 a3q1 a3q2
3 test-the-leader e1g4s1 c3m1 c1m2
3 wasted-test g2i3o1 e2o3 c4m3
3 test-the-leader c2u1 c3m1 c2m1
3 best-challenger g1o4s2 g3m1q1 a3k2s3
3 skip-the-widest e3k2s3 a1i1o1 a3q1 k4m2u1
3 two-passes c1g2q2 c3s1 k2q1 a3i1s1
3 skip-the-widest g3u2 a3i2s3 k1u2 c1o3u2
3 test-the-leader k4o4s1 i3s4u1 c1m1s1
3 test-the-leader g2i3o2 e4o3 k4q1u1 k3m2o2
3 test-the-leader g4o1 e2k3s1 a2o1 i2u1
3 test-the-leader c3e3m1 a2g3m1 c3k4s1
3 best-challenger a3k4u1 g1k4q2 i2m4u1
3 wasted-test c4e3s1 e3q1 i2u1
3 two-passes g4o1 a3c3o4 g3o4u1
3 best-challenger c4e2u1 e3q1 e2o3q3 e3s2
3 test-the-leader i1m4q3 k2s1 a1c1q1 e1s2
3 best-challenger i1o2u2 i3o2s1 e3i2s3
3 test-the-leader e3m4u1 k2u1 g2q4u3 g3s1
3 two-passes c1e2s1 a3q1 a1o1 k3m2s1
3 test-the-leader a3k3s2 a4i1k2 c2g3k2
3 skip-the-widest a1o1 g4q3 c1g4s3 g1q2
3 test-the-leader a3o1 c4m2o1 g2k3s1 g3q1s1
3 two-passes c3e4q1 c2k4m3 c4i2q1
3 skip-the-widest g3i2u3 c1s2 a1o1u1 k1s2
3 best-challenger k2u1 c3g2q3 g3q1
3 test-the-leader a3e1o3 g1i1u1 i3q1 c1e2o1
3 test-the-leader a1m3 c3e3o2 g4u1
3 best-challenger e2u1 e3k4o4 e3q1 e2q1
3 two-passes e1q1 m4u1 e4i3u1
3 two-passes c4e2q1 a2g1o1 g3q2
3 best-challenger e1o3 i4m2s3 a3c2q3
3 test-the-leader e1m1s1 m4s1u1 c3k3s2 m1s1
3 best-challenger k1q4s2 g1o2s2 e3o1u2 a3g3s2
3 two-passes a4i4m1 a4o1 a1m4
3 skip-the-widest g3s2 a3m3q4 a1k3s1 m4u1
3 best-challenger a1g1u1 m1q1 c3u1 a3u2
3 skip-the-widest c2g1u2 a2u1 c3m1u2 e1q3s2
3 test-the-leader c3o2s3 g2o1 a4m3
3 skip-the-widest m1q1 e1q3s2 i4k1s3
3 best-challenger g1o4 e1i4u1 c4i2s3 g3q2
3 best-challenger k2s1 c3m1s1 a2k3q3 e4s3
3 two-passes a3i4q1 a3q2 e1s2
3 test-the-leader e2q4s1 i3s1 c4u1 e3g1o2
3 test-the-leader c3q3u2 a3e4u1 e3g4q3 c4o3
3 test-the-leader a1k1o1 c2g3s3 c3o1
3 best-challenger c3k3u2 k2q1 a3q1 g1o1
3 best-challenger m2s1 k2u1 m3s1
3 wasted-test g1q2 a4g3u2 a4e3u1
3 test-the-leader a3m4 a1i4o2 c3o3s2
3 test-the-leader i3s2 a4u1 g1k4q3
3 best-challenger e3s1 e1s4 c2g1u2
3 skip-the-widest e1o2 i1m3 c2g1o2
3 test-the-leader e2k3o2 g2s1 c2e1o1 a2m3
3 test-the-leader e3q3s2 g3i3q2 c4q1 c3i3o4
3 two-passes e2q1 c1m4s1 e3i3u1 k4q3
3 best-challenger g2q3 a1o3 e2g1s2
3 two-passes c1k1s2 e4q1 a3c4s1
3 two-passes e2g1s1 c3u1 m1o3q3 c3m2s3
3 two-passes a4c2s1 a3m4s3 a3g4q1
3 skip-the-widest g2i1q1 c3e3o4 a4s1 a2e3q3
3 best-challenger c4g3o2 i3k2s1 a1i4q3
3 test-the-leader g3s1u4 g4k1s2 a1m3q2
3 test-the-leader a3o1 c2i3u1 a4o3 a2e4u3
3 test-the-leader i2m3u1 a1o2q1 g1s3 c4s1u1
3 best-challenger c3u2 c1o3 i4k2u3
3 test-the-leader g2o1 e2s1 c3q1s4
3 two-passes a4c3s1 c3k2u2 c4i2o1
3 best-challenger c3i1 a2k1 a1g4k1
3 test-the-leader i3k1u1 a2i2q3 g2u3
3 two-passes i3q1 a1e4s2 k1m1o1 e2m3q2
3 test-the-leader i3u2 i3u1 c3e2q2 c4e3q4
3 test-the-leader e2m1 a3q2s3 c4q1 e2u1
3 two-passes a2e4u1 a3i3s4 a4e4s1 g2q4u1
3 test-the-leader c3i4q3 a4u1 g1i4u1 e1i2u1
3 best-challenger c1o1q4 c4e4q3 a4c1s4
3 best-challenger e3q1 a3e1q3 c3k1q2 k1o4
3 wasted-test a2i3s1 i4o1s2 a4e3s1
3 best-challenger i2s1 a4q1 c3o1 c3s2
3 skip-the-widest a3q1 a1e4s2 g3m4q2 c2e1q2
3 two-passes a2u1 e1s1u2 a4k3s1
3 two-passes e2g3u1 e4q3u1 m1q1
3 two-passes c1g2o2 i2m4o1 g2o1 a3c2o3
3 two-passes e4o1 e1o1s1 a3o2
3 test-the-leader a2i2s1 e2o1 c4q4u3
3 best-challenger e1k1q4 c2o1 e3i2s3
3 skip-the-widest a4e3q4 k2s1 k1q2 e4s1
3 skip-the-widest g2m1u2 o2s1 c3q4s1 e3s1
3 skip-the-widest i3o1 k1m4 g2k1q1 e2g2o3
3 test-the-leader g3s4u1 a1i4q2 c4q3 k3s1
3 best-challenger c2k1u1 e1s1u3 a3i2u3
3 wasted-test i2s3 k4u1 e4k2s1 a1i4q3
3 test-the-leader e1m4s1 i3s2 c1g2o1
3 best-challenger a3q2 a3e1q1 c3o4s4
3 two-passes c4m4u1 c4g3s1 g3m2o4
3 two-passes a1c3q2 e1q1s2 a2s1
3 wasted-test c1s2 a4g1s4 m1q4
3 skip-the-widest e4g4q1 a1i2k4 a4e1k2
3 test-the-leader c1g3q2 c3o3u2 e3i3o2
3 test-the-leader a1i2s1 i3k4u3 c1q1s2
3 best-challenger e3m4u1 e3g2q2 e1m3q4
3 wasted-test i4s1 e3q3u2 c4q3
3 two-passes c3i3s1 a3e4q1 i3m2q1
3 two-passes g4k3u1 o4q3 a4c4u1 k3o2u2
3 best-challenger c2s1 c3s2 e1o3 e3u2
3 skip-the-widest i1o3s1 e1s2 c4s3 a4k4s1
3 two-passes g3o1 c3q1 i1k2o1 c1m2
3 best-challenger a4q1 a3c2q3 g2m2o3 c4g1o2
3 test-the-leader i2s1 e1i4o2 e3g2q1 e4q1
3 wasted-test c3s1 a1s4 e2o1s3
3 best-challenger i3s2u3 c2i2u1 e3s2
3 best-challenger i1o2 a1m2u1 c4e1q2 k4s1
3 two-passes e4s1 c3u1 g1u3 c4e1s4
3 skip-the-widest k4o3q4 a2q1 g4q2u1 m4q1
3 skip-the-widest a1q1 i1q1s1 a3g2s3 k4o2q3
3 test-the-leader i2k3u3 c1o3q2 g3m2s2 c3s1
3 test-the-leader e1s2 a2i2s1 c3s1 g1k2u1
3 best-challenger k3s3u2 a4o3u2 g3q4u1 c4u3
3 best-challenger a2c3q1 e1g1s1 e3g3o2 c1o4q2
3 test-the-leader a1k4m4 a2g3o3 g2i4s3 e4g1o2
3 best-challenger a4c1u3 e1q3 c1o3s3
3 skip-the-widest c1i2s2 a3s1 m3s2 g4u1
3 best-challenger g4o1s1 a3i4u1 a4e3o2
3 test-the-leader k1m1u3 i3q4u1 o4u1
3 skip-the-widest i3o2u3 o4s3 e2s1 e4u1
3 two-passes e1m2o2 a4g3u1 m1o1 c4m3u2
3 skip-the-widest i3k2 c1g4s1 e3g4s1
3 skip-the-widest c3s1 k3u1 g4q2u1 a3q2
3 wasted-test i3s1u1 m2s1 k2u3
3 test-the-leader e1m4u1 g2u3 e1i4q4 c4s1
3 two-passes a4u1 i3q1 e3s1 g2q3
3 best-challenger c3u2 k2q1 a4m3u1 i3q1
3 wasted-test g1s1u1 i1q2 m4o1s2 c2q1
3 skip-the-widest c2q1 k4m1o3 i2q1 g3i1u2
3 skip-the-widest k1q1 g3i4s4 e1o4 a2q1
3 skip-the-widest c1q3 a1k1s1 c1g4s3 k1m2s2
3 test-the-leader e3q2u3 e4i3q4 i1o1 a4c3s1
3 skip-the-widest m3q1 c1m1q1 a2i1q1 g2s1
3 best-challenger g3q1 c1o2 i1k4q2 a3c4u4
3 test-the-leader i1k2u1 a4e3s3 c1q2s2 c4g3u2
3 skip-the-widest a3c2s4 g2o3s3 a4c1s3
3 skip-the-widest a3k1 c3g4q1 c1g3m3
3 wasted-test a1e2u1 c1u2 e1u3
3 test-the-leader c1q2 g4i1s2 a3q1 a4s1
3 two-passes a4m2q1 g3q4 a3o2
3 two-passes c1g2q2 a1o1s4 a1c2s1
3 best-challenger m4q1s1 a3e1s3 g2s1 e2m4s3
3 skip-the-widest c2e3o3 a4s1 e3k4o2
3 best-challenger e2g3o3 i2o3 i3o1
3 test-the-leader e2s3 a1k4u1 g2q1
3 test-the-leader c1m3 g3s2 c1k4q2
3 two-passes e3i3u1 k1o4 a2g4s1 k2m3u1
3 test-the-leader a1k4s1 c1e3s1 k3q1 k2s1
3 best-challenger g1s4 c2k2s1 a3o4u4
3 test-the-leader g2k1 c3o1 a2g2q1 c4e1u3
3 test-the-leader a3m2 g2m1 c3m2o3
3 test-the-leader c2q2u1 g3o1 a3i2s1
3 two-passes a2g3u1 i4s1 i1k3q2 i3q4s1
3 test-the-leader a3c4m4 a3i1 a2c3o1
3 test-the-leader c2o3 a1g3m1 a2g2o1
3 test-the-leader c4e3u1 a2k2q1 g4k1u1 c3q2u3
3 best-challenger e3q1 a2e2s3 e1q2s2
3 test-the-leader g2o1 e1g4o1 a2k1
3 best-challenger a3e2s3 k2q1 c2e3s2 c1o4s4
3 test-the-leader g2i3o2 i2o1 i2q1 c3g3o2
3 two-passes c3q1 c1q3 e1g3q4
3 test-the-leader a3c4s2 c3g4u2 a1e4u3 a3c3o4
3 skip-the-widest g4k4s3 a3i4u1 a4s1
3 best-challenger c3m1 i2q1 e2g3o3
3 wasted-test a4e4q1 c4q1 i2k4m1
3 best-challenger m1q1 e3s1 c3g1s3 c4u3
3 skip-the-widest c2o1 c1i4o3 g4s1 i2m3
3 two-passes a3c3q4 c3e2u2 g1s3
3 best-challenger c3k4u1 i3q2 c4q1
3 best-challenger c3o2 c1e3s1 i3m2q2
3 two-passes a4o3 c4k1q1 a3q1 e1i1m4
3 test-the-leader g2m1o2 a4s4u3 a3s2
3 two-passes c2i4u1 m1o4q2 a3o3u2
3 best-challenger e4m1 a2o1 a4q1 g3s1
3 two-passes a3i4o3 c3g4s1 g3o1 i1m3
3 two-passes a2c2s1 a4e2s1 c1o3
3 best-challenger g1q4 e1m3u1 a4e1s3 a1q4
3 best-challenger a2e1o1 c3q2 k2s1 a1e4s1
3 test-the-leader a4e3q2 a3m4u1 c3k1
3 two-passes i3m4u1 k1m1q1 a4s1 e3g4u1
3 two-passes a3q2 a2u1 c1s4
3 test-the-leader g4m1 c3m3s2 e4i3s1
3 test-the-leader g1o3u1 m1q1 i4s4u3
3 two-passes e2i2s1 c3g4s1 g3q4
3 test-the-leader a4q4s3 e4s1 a2q1
3 skip-the-widest e2k3u3 c1s3 o4q3u2 a1s2
3 test-the-leader e1g2q1 g3i1u2 a3q2 c1m2o2
3 best-challenger i1o1s1 k3m4u1 g1i2u2 g4u1
3 test-the-leader c3q4u1 c2i2u1 c3o1 g4i4o3
3 skip-the-widest e4g1s3 a1o2s1 m1q2 c4o2u1
3 best-challenger c1i1q1 g4o3 k3o2 c2o1
3 test-the-leader a1g2k3 a3o4q1 a2c4q3
3 test-the-leader g1i2s1 c2e3q2 a4o3 g4s1u1
3 two-passes e1m3 c3e3s1 c2g2s1
3 test-the-leader e1g2q1 a1o2 a3o1
3 two-passes i1s2 c1k4q4 a4s1u1 a3s2
3 test-the-leader i3m4s3 a3e3s4 c2s3u1
3 two-passes a4c3s3 a1q3u2 a1g3q3
3 test-the-leader g1k4s3 a3e3s1 k4o3 g3o1
3 test-the-leader i3s1 e1q2 a4m1s1
3 test-the-leader e3s4u1 c1k4s2 a3c2s1 i1q1
3 two-passes e1m1o1 e1m4u1 a3e3u1 g3q1
3 test-the-leader e2u3 c2k2u1 a1m4q1
3 two-passes a4e3u1 i2s1 a3c4o3 c4k2u1
3 best-challenger e3k1s1 k2u1 c2e1q2
3 wasted-test a3e3s1 k1o1 c3m1s1
3 test-the-leader a4k2u3 c1u2 k3q4 e2m2q1
3 test-the-leader e2s3 a4m4o3 e1k4s1
3 wasted-test c4q3 g1s2 k1q4 i1m4s3
3 test-the-leader g1u2 i1m3u2 m2u1 a3i4s4
3 test-the-leader e1m2o4 g2k3u3 c1e4q4 a2e1q1
3 skip-the-widest i3o1q4 e2q1 e2k4u1
3 two-passes a3s4 c3g2u3 a1s2u4
3 best-challenger a2e3u1 c1i1u1 k4o2s3 c4o1s1
3 two-passes e2m3q3 g4k3o1 a3o2 a3c1s1
3 test-the-leader c3o2s3 e1g4s2 g3m1
3 test-the-leader e4u1 a1o2 a4s1
3 test-the-leader a3o1 a3g3o1 c1g2s1 e4s3
3 two-passes o1q2 a2s1 i2o4s3 c3u1
3 best-challenger g2o1q2 a2q1 c1o3 c3s2
3 skip-the-widest c1u2 o2q3 a4k1u3
3 best-challenger a3u2 a1q3 c4u1 g1k4u4
3 test-the-leader c1e1s1 a3i2s1 g4k3 a3o1
3 test-the-leader e3i4s1 i3u2 c2o1 k4o2q1
3 skip-the-widest c3q1 i3q2 g3s2 e1k1o2
3 two-passes k4o4s1 e4u1 c2g4u1
3 best-challenger c4e2q1 m4q1 a3s2 g3o1
3 best-challenger a3k4m2 c3m1 e1i4m3 a3o2
3 test-the-leader k4q1 e1k4o2 i4o3q4
3 skip-the-widest e3s2 a4m4u1 e1q3s2 k1q1
3 test-the-leader a1k1s1 g3o4 e3s4u1
3 test-the-leader e1u2 a4u1 m4o3u2 c4u3
3 skip-the-widest g3q1s1 g3o4q4 a1o4
3 two-passes e1o1s1 c1e1u1 a2s1 m1q4
3 test-the-leader m3u1 a1q4s2 c2k2u1
3 best-challenger c3s2 e1u2 c4g3q1
3 two-passes a4c3s1 c1k2o2 c3m1
3 test-the-leader g3s1 a3g1m2 g4q1 e3m1
3 best-challenger i3s2 c1e2u2 g1i1s2 a1q4u3
3 two-passes a4m3q3 a4e1u1 c3e4q3 k1m2o3
3 best-challenger a1c4u3 g1u2 g3u1
3 two-passes c3o1 a2e4q1 g1i2s1
3 test-the-leader c4g3o4 e4o4u3 i4k1s1
3 two-passes m3q2 a1m4q3 a3c1q2 c1i4u1
3 test-the-leader k4m1u1 i3q1u4 e4m3q3
3 two-passes k4o1s1 a2o3 c3e3u1 e2k3s1
3 two-passes c3s2 c2s4u3 a3u1
3 best-challenger c3s2 i4s3 c1o3 a2o1
3 skip-the-widest i2q4s1 e3i3s4 e1k4u3 e3g1s2
3 two-passes c4u1 k1q4 a3q2u1
3 best-challenger a1i1o1 e3o1 c4e3q4 k3o1
3 skip-the-widest g3u2 a4s1 c2e4u1 e1m3q4
3 test-the-leader g2o4q3 c1k3s1 k4u1
3 test-the-leader i4u1 a3g4q4 e2s3
3 two-passes c1e4u3 i1u2 g2s3 a4m3u3
3 best-challenger g3o2 c1m4 a2g3o3
3 best-challenger a4i4q1 g3m4 c4i1m1
3 test-the-leader m4q4u1 c1m1u1 g1u2
3 two-passes e4m3u1 m1s1 i1q3 a2c1s2
3 best-challenger a4k3u1 i3s2u2 a3e2s3
3 test-the-leader g2i1m1 c4q1 e1g4s3 e4g3q3
3 best-challenger c3q4u3 a3s2 a4q1
3 best-challenger c1m4q2 e3o1 e3m4u2
3 skip-the-widest i4k3u4 c2e3u1 g3s1 m1s1
3 test-the-leader i4s1 a2m1 g3k4u2
3 two-passes k3u2 c4g3u1 a4s1 i4q3
3 skip-the-widest c1s2u2 c1e2u2 a4i1s4 c2k1s2
3 two-passes g4m3u3 e3g2u3 c2s2u1 m1s4
3 two-passes g3i4s1 i2k3u2 i3q1
3 two-passes a3g3s1 c3i4s3 m4o1
3 best-challenger k3s1 e4i3u4 c3s1 m4o1
3 test-the-leader e4o3s4 i4s1 c3o2
3 skip-the-widest c2q1 c4s1 a1o4s2 e2g3q3
3 test-the-leader i1k2q3 a2m3s2 g3s3u2
3 best-challenger e2k2s1 g4m1 a3o1 a4g1q3
3 test-the-leader e2k2s1 g3q2s3 i1k3u1
3 test-the-leader g3i4u2 e3o2 a4s1 c3q4s1
3 best-challenger a4e3q3 g1i4q3 m3o2 e4s3
3 wasted-test a4s3 a1s2 c2o1 k2m3u1
3 test-the-leader e2s2u1 a1k3s1 i4k2q1
3 two-passes g1k2o1 c3k2q1 a4c2s1 a2o1
3 wasted-test c1o2 a2c3o4 k1m2
3 best-challenger c1q4u4 e1g1s1 g3u2
3 skip-the-widest m4q3 i2o4u1 g3s1u1 a3k4s2
3 best-challenger g1k2 c3e3o4 a1g2m2 a1c2m1
3 two-passes c3m4u1 i3q1 g1m2o3 a3u1
3 test-the-leader c4g4o3 g3k3m2 e3o3q2
3 best-challenger a3k4u2 c2g2u3 m3s4u1 k3s4
3 test-the-leader g1q3 a4s1u2 c1u2
3 best-challenger a2i4s3 a2o1 c1o4u1
3 skip-the-widest c4g1s3 a4o2q3 e4o1s2 e2q4s3
3 best-challenger a3e4q2 i1m1 g2m3q1 a4i2s3
3 test-the-leader i4q1 e3k4s1 e4o3u4
3 best-challenger e1m4 a3i4q4 c3e3q1 e4o1
3 best-challenger g4q1s1 a2i3s3 e2i1u2 m2q1
3 test-the-leader a4g1s2 c3k1 c2k1
3 skip-the-widest a2m1 c4i3q1 g1i1o1
3 best-challenger a1m3o4 a2u1 e3o1
3 test-the-leader a1i3m3 c1e2m1 g2s1
3 skip-the-widest e1u2 o3q4 c3k2u3
3 best-challenger g1m2 c4i3u1 e4q1 a1k3q1
3 two-passes c2s1 a3s2 g3q4u4 e1q2
3 test-the-leader k4q1u1 a3i4s2 c4g3q4 i3m3s4
3 best-challenger a1o4 a3s2 i2k3u2 e3i3s2
3 best-challenger c2e3s2 c1s4 c3e2u1 a1g3u3
3 test-the-leader a3c2o1 a2m1 a2o1q2
3 best-challenger a1k2m4 c4m2q1 a2o1 a3q2
3 best-challenger e2q1 c3m1s2 k1m2q2 m3o3q2
3 wasted-test q3s1 e1u2 a3o4u4
3 skip-the-widest a1s4 o2u1 c2k3u3
3 two-passes g1m2q1 a2e2s1 a2e4s1
3 best-challenger c4s1u2 e1i1q3 k1o3u1 k3s1
3 two-passes c1i2s1 k1q2 c2o1s1 e3u1
3 two-passes e1k4s1 c2e4s1 c2g3q2
3 test-the-leader a2o1 c3o2 i2u1 g2i4o3
3 test-the-leader c3g3m1 c3o1 e2u1 c4e3q2
3 two-passes c3e1s1 c3o4s1 a4c4u1
3 best-challenger e3o1 i2o1 e2s1 a1m2
3 test-the-leader a1o3u1 g2s1 c4u1
3 test-the-leader k1q2 c4g4s3 c3i3s4 k2m3u3
3 test-the-leader g1i2s2 i3s1 a2k3s1 e4s1
3 best-challenger c2k4s3 a2c4o1 a3o2
3 skip-the-widest k1m4 c2e1o2 a4m4o3 a1g1o1
3 test-the-leader c2g3q1 c3m2o3 e3m1
3 test-the-leader e3g3o1 c3k4u1 c4e3k4
3 test-the-leader i4o1 g2o1 g3o4u1
3 best-challenger c4i1q3 a4g3o2 i4k3u1
3 two-passes e1g1o1 e3i4s1 k3q1 c3k3o2
3 two-passes a2i1s1 a1c4s2 e1s3
3 two-passes e1k2o1 c3o1 a3q1 a1m1
3 test-the-leader c1e1s1 a4m1 c3e3u1
3 skip-the-widest g3s2 c3g1q2 c4q3 e1o4
3 test-the-leader a1i3o2 i3m1 e3o3q2
3 test-the-leader a3c4q3 i2u1 e3q2 i1m2o1
3 wasted-test c2e3u2 g3u4 a1u4
3 best-challenger a3e2o3 i4q3 c2o1
3 test-the-leader a1k1 g4o1 c3m3o2 a1c1k1
3 two-passes a2c4u1 k3m2 c4o3 e2o1
3 test-the-leader a1o2 i4m1 e4o1 a4m1o2
3 skip-the-widest k2q1s2 c3s2 a3i1s3
3 test-the-leader c4m3o4 a2i2o1 g4o1 e3g4m1
3 best-challenger e2m3s1 a4q3 c1m3
3 skip-the-widest o2s1 g2s1 g3m2s3 k2m3u3
3 test-the-leader g2s1 e3m2 e3m1
3 test-the-leader c2e2q1 a3o4s1 a1g3u1
3 best-challenger c2e1q2 i2q1 e1m3
3 best-challenger a3e4q4 g1k4o3 g1m3
3 test-the-leader a3q3u2 a1g3o2 c4q1s1
3 best-challenger a1g1q1 i3o1 i2o1
3 two-passes g3s1 m1o1 g4m2q3 a3k3q2
3 test-the-leader a4c1u3 a1g4u1 a3c3o2 c3m2
3 skip-the-widest c2e3u3 a3s1 c1u2
3 test-the-leader a4q1 a4c3s4 a3g1s1
3 two-passes a2e3u2 a4c1s2 m3s1 a1c1q3
3 test-the-leader c1i1o1 a2c1o1 a2e3s3 a4o3
3 best-challenger g4m1o4 c1e2u2 a3s1 g4o4s3
3 wasted-test i3q2 c2g3u1 c4s3 e3s4u1
3 wasted-test i1u2 q2u1 g1q1u1
3 test-the-leader c3s3u2 a3c2u1 e1o1 e4k3u2
3 wasted-test k3q1 c2e2q3 g3q3s2
3 test-the-leader e1u2 m3s2 c3q1 a4m2u3
3 test-the-leader i1k4u3 k2o1q1 a4g4s1 c4k1q1
3 test-the-leader e1g3s1 a1g4s3 a4o1
3 test-the-leader e1k2o4 i2k4u3 i2q1 a4e3q3
3 best-challenger a3s2 a4s1 k3q1 m3s1
3 test-the-leader i1u2 e4m3u4 o3s2
3 wasted-test c1k1 c4e3q1 c1k2 c3k4s1
3 best-challenger k2u1 e3q1 c1g4q3
3 best-challenger e1m2s1 i1k3s2 a3c3s2 e3u2
3 best-challenger k1o1 e2g1s1 a1e2s2 c3u2
3 best-challenger g3i4m4 a3o2 a3e2m3 e3m1
3 test-the-leader k4s1 e1q2 c1i1q1
3 best-challenger c1s4 k3s3u4 g3u2
3 test-the-leader a2k3o2 i2s1 c3o1 i4q1
3 test-the-leader c1k4o1 c3s2u3 c4s1 a2s1
3 two-passes c4g2u1 e4u1 e2o4u1
3 best-challenger m3u1 i4u1 c1q4
3 best-challenger e3o1 e4q3 c1o4q1
3 wasted-test m1q3 e4q2u3 e3k4u1
3 two-passes i2m2q1 a4e1s1 e2g4u1 e1o4
3 two-passes a2o2s1 k1o1 a2g4s1
3 skip-the-widest a2o3s4 g3u2 c1s4u2
3 test-the-leader a3i3s2 c4i1u1 c3s4u1 c4k3q3
3 best-challenger e2k2q1 e4g1s3 i1k4u4
3 two-passes k3q1 g1i3q3 a4g3u1 m3o4
3 two-passes e4g2s1 c1m4u1 e2m1o1
3 two-passes g2m2s1 c2g4u1 e1o3
3 skip-the-widest e1i4u3 g1s1u1 a3k1s1
3 test-the-leader e2g4u3 e3s1u4 g1i2q2
3 test-the-leader g1m2 c4g1o2 e1k2u1 c1g1o1
3 two-passes k2s1 a2s1 k1q1 g3u1
3 test-the-leader c4e4q1 g4i3q2 e3m1 e1g4u3
3 two-passes a3q1 i3m4 a3k3o2 g3o1
3 test-the-leader a3g1s2 a4s3u4 g1k4o2
3 best-challenger g3o2 g2m1 e2g4o1 i1m3
3 best-challenger g2i4u3 a3e2s3 a2g1q2 a2c1s1
3 best-challenger i3u2 c4s1 c4e1q3
3 two-passes e2o1 e1i2o2 i1m4 c3i4s1
3 best-challenger e3m2 c1i2m1 e1k4o1
3 skip-the-widest c4k3u3 a3o1s1 i2o2s1 m4q3
3 best-challenger c1q2s3 a1g2s1 g3u2
3 wasted-test g2i1u1 c2i1s1 c1o2u3 e1u4
3 test-the-leader a1q2 e3s1 a2c2s1
3 wasted-test a3m4u4 o4q4u1 e1u2
3 best-challenger a1c2q2 c1k3s2 e3o1
3 two-passes c3g4q1 c4i3q1 g3k3m4
3 best-challenger a3q2 a4s1 g4m3u4
3 best-challenger a3c3q4 i4o3s3 c3g1u1
3 skip-the-widest e4o3q4 k2s1 c4u1
3 best-challenger a3g3u4 a2g1q1 c1q3u2
3 test-the-leader a4e3q2 a1c1q1 a3q4s1
3 test-the-leader k4m2s3 g1i2s1 k1m4u3
3 test-the-leader a2g4m3 e3q2 c1e4m2 g2i4q1
3 test-the-leader k2m3u1 c3k1s2 g2q1 e1s2
3 wasted-test c1m3q1 a4e3q1 a3k1q1
3 two-passes c2g4u1 k4m1q3 g1m1o1 a2q1
3 two-passes a3q2 g1o2u1 e1i4u1
3 two-passes e3s1 c1g2q2 a3q1 k3s1
3 wasted-test q1s1 e3k1u3 g1u2
3 two-passes m1u1 c2e3u1 a3u2 e1s4
3 test-the-leader e3s2u3 i2q1 c2g1s2
3 test-the-leader i4o1 g2q2u1 e1i4q2
3 test-the-leader c1q4s3 c3o4u3 c4q1 a4c4u1
3 wasted-test e3k4s1 a1o4 a3e4s1
3 test-the-leader e2g1m1 a3m1 c3e2s3 a3g3s1
3 test-the-leader o4u1 o3u1 g3q4s1 e3s1
3 test-the-leader e4o4u3 c2g3o2 e2i3q1
3 test-the-leader c3q2s3 a3i4q1 a4o3 e3g4s2
3 test-the-leader g2q3 c3i4o4 i4s1
3 test-the-leader o4s1 k3s2u3 i1o1s1
3 skip-the-widest i1m2s1 c4u1 c1m3o2 g3o2s1
3 skip-the-widest i1k1s1 c4q3 c2q1 m2o3
3 best-challenger c3g4s4 e1o2u2 e3q1
3 test-the-leader e3g4o2 a4o1 c1m2
3 two-passes k1o3q1 c3g4q3 a1k2q2 e4g4s3
3 test-the-leader e3q2u3 c1m1o2 a4i4q3
3 skip-the-widest c3g2q3 k4s1 a4q1 a4m1o2
3 wasted-test g4s3u4 g4i1s3 e1m1q3 a4i3u1
3 test-the-leader g2u3 e4k1s2 i4k3u1
3 test-the-leader a1c3s2 a3m1 a4e2u1
3 two-passes k1m4 a4e3s1 c1k2o2 a3o2
3 test-the-leader c3s1 c1e1s4 g4k4u3 c4o1
3 test-the-leader a1s2 a3q1 c1e4u2
3 skip-the-widest c2i4k3 a1c4k3 g4k1 a2k1
3 best-challenger c4m1o2 e3o1 g1i1k4 a3g1s2
3 skip-the-widest i2m2q1 i3s1 a4c3q3 i3k1q2
3 wasted-test c1o2 g1m3 c4o3
3 wasted-test i2o2u1 m4u1 k2u3 a2c2u1
3 test-the-leader a3k1 e2s1 c2m1
3 two-passes a2g3q4 g1s3 a3o1u1
3 test-the-leader i3u2 e2o1 c3i4s1 i1o2
3 two-passes c2e4q3 a4c3o1 c4m1
3 two-passes i1q3u3 c3u2 a4g1u4
3 test-the-leader a4s1 a1q2 i4u1 a1c2q2
3 best-challenger e1i1u1 a3e2q2 a2k1o3 i3m2s1
3 two-passes c1e4q3 k3u2 c3g3q4
3 test-the-leader e4m4q3 g3m1 a1g3m2
3 test-the-leader a1k4s3 g1s2 m4o4u1
3 skip-the-widest a2s1 i2q3 a1o4s2 a1e4s3
3 best-challenger c2k1s4 a2e1u2 c4q3u1 g1s2u1
3 skip-the-widest a1c2q1 g3o4 i1k1q1 g4i4s3
3 best-challenger g2i1q3 i1s2 g3u2 a1g1q2
3 skip-the-widest e3s2 o3q4 a4o3s4 i3s1
3 best-challenger g1o2 a3s2 k2q1 i3q1
3 skip-the-widest m4q3 m4o3s2 a4o1s1 a1i3u2
3 test-the-leader a4u1 a1m1 c4o1u1 c4e1u3
3 two-passes a2q1 a4g1o3 a1o4s1
3 test-the-leader c4u1 g1q2 k3s1 c2k4q1
3 test-the-leader e2k1 a3k2 e2q1 a2k1
3 wasted-test c4e3q1 c4s1 e1k2o2
3 test-the-leader e2u3 a2m2s1 i4k4u1
3 skip-the-widest c3i4u1 g3k2q2 a2o1
3 test-the-leader e1m1s1 g4s3u4 k4o1s2
3 best-challenger a2e3s3 a1c2q1 a4s1 g2u1
3 best-challenger a4e1s3 i4m1u4 c2s1
3 test-the-leader a2m1 a4k1 a3c3q1
3 best-challenger i3q1 a2g3u3 g4q3 k1o2
3 test-the-leader a4i1s2 a3i2s2 i1m2u1 a1q4u2
3 two-passes c2e4q1 g3k4s1 c4i1m3
3 test-the-leader c4q1 a1k4u1 g2k4q1
3 two-passes a4s1 a3q1 c3o2 i3q1
3 test-the-leader a1i1o2 g2m2s1 e3q1 e3i4u4
3 wasted-test i2q3 c4i2q1 k4o1s1 k4q1
3 test-the-leader c2u1 a2c4o3 c3o1
3 test-the-leader k4q1u1 a3m1q1 k2q1 e1i2o2
3 test-the-leader c4q3s4 g2q1 a4e1o2 a4i3s2
3 best-challenger g1k2s1 a4i1s3 i1q1s1
3 best-challenger e2q1 g3s2 c1o4s3
3 test-the-leader k4u1 a2g3o4 e1o3s1 g2k1q1
3 test-the-leader e3q1 a3c3i2 a4e4i3
3 test-the-leader g2m1 g2u1 g3m1
3 best-challenger m2s1 e2u1 c1q2 k3s1
3 two-passes k4m3q1 c4e3u1 c1g4o2 a2m3o2
3 best-challenger a3e4m4 g2m1 c4g2q1 c3o2
3 skip-the-widest k1q2 e4u3 e1m1s1 a2s1
3 best-challenger g2i1o2 a3c4m2 a2c1m2
3 two-passes c2m2u3 o1u1 e3i2u3
3 best-challenger c4e3q4 a1e2o1 e1q2
3 test-the-leader g2s3 e4g3q4 i4s1
3 test-the-leader a3i1 a4m1q1 a2i1
3 best-challenger e1k2o2 e3m1 e2q1
3 best-challenger c3o1 a3k4q4 c1m1o4 e4o1
3 test-the-leader a4i3s1 a1i1s1 e2u3 i3u1
3 two-passes a2s1 g2q1 m1o2 a1m1q1
3 skip-the-widest c3g4u2 g4m4q3 o3s1 k3m2s3
3 test-the-leader g1k2o1 e3u2 e2q1 e3q1
3 test-the-leader c3g2q1 i1k1u1 i1k4u1
3 skip-the-widest g4i1q3 c3m1q1 c3i2o4 k2q1
3 test-the-leader a4g4m3 a2m1 g1k1m2 i3o1
3 test-the-leader k2m3u3 a1g2s2 m4q3 g3s1
3 two-passes e2o3u2 i2k1o3 e4g2u1
3 skip-the-widest c1q4s3 i3s2 m2s1
3 wasted-test e3g3s1 i4o4s3 c1k1q1
3 skip-the-widest c4i1s4 a1q1s4 a2i3s3 c1i4u3
3 wasted-test c2g3u2 c1u4 e1u2
3 skip-the-widest e1m3o3 k1o2 c4u1 c3g3q4
3 skip-the-widest g3k3u4 q4s1 o2u1 e3i3u2
3 best-challenger c1g2u2 c1s3 i1o1u4
3 skip-the-widest g4i1s3 e1g3q2 c4e3u1 m4q3s1
3 skip-the-widest c2e4s1 c2e4m3 c4e3s1
3 two-passes e1u3 i1u1 e3u1
3 skip-the-widest k3o1 a2g1o2 a1c1o4
3 best-challenger o4q1 c1m1s1 e1s2
3 test-the-leader c3o1u4 a3c3q1 c2o1 c3i4s1
3 test-the-leader a3k1 a2k1 a2s1
3 two-passes c3g3o4 g1q2 g4k3u1 e2q1
3 wasted-test e1q1s2 c3k1u1 a4s1 i2u1
3 two-passes k2m1 a4m2q1 c4g3q1
3 test-the-leader c2k3u1 e2s3 g1k2o1
3 two-passes e4m1s2 m1q2 a3o4s3 e3u1
3 test-the-leader c2s1 a3m1 a2g3q1 a1k2
3 test-the-leader c1g4s2 a1o2s1 a3c4s2
3 test-the-leader e1o2s1 c4o1q1 i3s1
3 test-the-leader i3o1 a3c3q4 e3q2u3
3 best-challenger i2o1s2 o1q4s2 a3i2u4 k2m1s1
3 best-challenger e2g3u3 c3s1 c1q2u2
3 test-the-leader i2s3 k4m3s1 e1k1q1
3 two-passes c2i1s2 m3o4 e3g3s2 a2c1u1
3 test-the-leader a4e2k3 e1g3k1 c3k1 c3o2
3 two-passes a4c2u1 a3o2 e1o2 g2i4u1
3 skip-the-widest g2o4s1 i2s3 e3s2 a4q3
3 two-passes a3q1 e3s1 i2m2o3 k3q2
3 test-the-leader g2q1 a4m1 e2g2o1
3 test-the-leader g2q1 g1i2q1 g3q1u4
3 best-challenger a3e3q2 c4g1s3 i3s3u2
3 two-passes g4s1 i3o4u1 e1o3 a4k2u1
3 test-the-leader a1q4 c2e1s1 c1i2q1 k3u1
3 test-the-leader e3i3s2 a1m4s3 c2e2o1
3 test-the-leader e3q2u3 e1g1q1 c2o1 c2k4o1
3 test-the-leader a3g1q1 e4s1u1 g3s1 c3s1u4
3 wasted-test c2m4u3 i2o1 a3e4u1
3 test-the-leader e3i2m1 c4m1 a4m4s3 a3m2
3 best-challenger a2i3u3 c1q4 k1s1
3 two-passes e4g4o3 i3k1q1 a2g1o2 c4e3u1
3 best-challenger g2k3m4 c4q3 a4i2o3 g3o1
3 best-challenger a1c2q2 a1e2q1 g3q3s2
3 test-the-leader a3e3o4 e2s2u1 a1k4s1
3 wasted-test e3q1 g2k1q3 c1q4
3 two-passes g3q1 c4m1 e4o1
3 test-the-leader e1i4u3 g2i4q3 a4o1q1 a1k3o3
3 best-challenger e1g3o2 c3g3q1 c3k1
3 skip-the-widest i3q2 c1g2o1 g1o4
3 test-the-leader g4i3o1 c2q3 a4m2q1
3 skip-the-widest a4u1 a2k3s2 g2o3s1
3 test-the-leader c1o2 g3i3q2 a3e4o4
3 wasted-test i1m1q4 a4u3 a1u2
3 best-challenger a1s2 o2u1 c1u2
3 skip-the-widest a4i3s2 c1g4s3 a1o4u2
3 two-passes c1k4u4 a3c2s2 a4c2u1
3 test-the-leader c1i1m1 c3o1 e2q1 c1e4u3
3 test-the-leader a3k4s4 g1s2 m3s1
3 best-challenger c3m3q2 e3i4u2 k1o1 e3q1
3 skip-the-widest k1m4 c4g1o3 c4s1
3 test-the-leader c2o1 a1c1s1 a2i4s1 c4s3u4
3 best-challenger m1o1s1 c1i2q1 e3u2 a3c4u1
3 test-the-leader c3q2 g4m3u4 i3u1 c2q1
3 two-passes k3o1u1 a3e4u1 a3o1 a1i1q1
3 test-the-leader a2s1 g2m4u3 g1u2 m3q3s2
3 wasted-test g3i2s2 k3u1 c1o1s3 a4s1
3 best-challenger a4c3o2 a3m2 g2q1
3 best-challenger i2m3u1 a3k2q3 e2q1 c1e2s2
3 two-passes e3g4u1 c1i2s1 i4u3
3 test-the-leader i4k3q1 c1o1q1 a3i1o2 c2e2o1
3 two-passes c1k3m1 a4q1 e1m4 i4m3o2
3 best-challenger c3q1 c1m2u2 c3u2
3 best-challenger e1o1 i2q1 a3q1 c4g2u3
3 two-passes c4g3s1 a3m2s2 k2q1
3 test-the-leader a4o3 i1s1 a3q1 i3u1
3 test-the-leader e2i4q3 c1k3m2 a3m1
3 two-passes i2o1 a2i2q1 i3u2 e4g2u1
3 skip-the-widest m4u1 i4k3u4 a2k2s1 e1k4q3
3 best-challenger i4o2s1 e3i1o1 e4g1o3
3 test-the-leader e4o1 g3i2o1 g3u1 c3m2
3 best-challenger a3s2 c3i4s4 a1o3
3 best-challenger g4q1 e4g1q3 g1k4s3
3 two-passes g3k1u2 a4c1u3 a4m3u4 m1s1u1
3 best-challenger a2c4o3 g4o4u3 a3c3q4
3 test-the-leader e1k3o2 c4i1o3 g2i4u3 a1c2o1
3 two-passes o1q1 c1o1s1 e1i2u1 k2m1s1
3 best-challenger e2k1u1 g2s1 i3s2 m3q4
3 skip-the-widest c4s1 k1m1 a3e4o4
3 test-the-leader c4m3o2 a3m1 e1g4u3
3 two-passes a4e1u1 c1o3 c1m1q1
3 two-passes i1k2u1 k4m2q1 g3i4u1
3 best-challenger g1m3u2 e4i1s3 e2q1
3 test-the-leader e1g1o3 e3m2 e1i4q1 c1g4o1
3 best-challenger a3k4q4 c3e3s4 c2k2q3 g1s2
3 best-challenger a2q1 g1k1q1 a4g3s4 i2s1
3 test-the-leader g2k1 g2o1 a3e2k1 g3k1
3 test-the-leader g3k4s1 e2s3 c2i2s1
3 test-the-leader c3m3o2 e4o1 e2o1
3 two-passes a1q1 c3e3u1 k3o2u1
3 test-the-leader c2g1o2 a1g2q2 m4o1 g4q4s3
3 test-the-leader a3o1s1 c4g3s3 a2o1 a3s2u3
3 test-the-leader a4s1 a1m1o3 g4o1s1
3 test-the-leader c3s2u3 i4m1q1 c2s1 g2i2o1
3 skip-the-widest c1o3 k3s1 c2k1q1
3 test-the-leader g2k2o1 e2s3 c3i2u1
3 test-the-leader g1m1 c3o3q2 c4o1 c4m2q1
3 test-the-leader c1o1s3 i2u1 a3g3s2
3 test-the-leader a2e1q1 a4q3 c3m4q2 e3g4u4
3 best-challenger a3e3s4 g1k1s1 k3o4 a4i3s2
3 test-the-leader g4u1 c2i2u1 e2u3
3 wasted-test k2m1o2 a3g3q4 c1q2
3 best-challenger g3i2s3 i1q3 m4o1s4 e3k2s1
3 test-the-leader e4g4m3 a3o1q4 a3i1q1
3 best-challenger e4i3s4 k1m3s4 k4o3s1 e3g2u1
3 test-the-leader a3q4s1 a1i2s1 a3o1q1
3 two-passes a4g3s1 g4q1 g2k1u1
3 skip-the-widest g3o1 a4s1 e1o1 i4k1q2
3 test-the-leader e2q2s1 c2e1o2 i4q1
3 test-the-leader c2q1 a4g1o1 a3k1
3 test-the-leader a2o4q3 e1k2s1 c4g1q2 a4o1
3 test-the-leader c4s1 c3q2 g3i3s2 g2u1
3 test-the-leader a4s1 a1m2o2 e1i2q1
3 test-the-leader g3k4q3 g3q2u3 e1k4u1
3 two-passes a4c2u1 e4m3u2 a3c2q2
3 wasted-test g2s3u1 k1q2 e1i3q2 e4s3
3 skip-the-widest e2g3o3 c3i3u1 a2o1 k1m1
3 best-challenger c2g3q1 i1m4o4 g3o1 c2u1
3 test-the-leader i4k1q1 c4s1 a2i2s1 i2u1
3 two-passes c3k2s2 i1o4 c2g4s1
3 best-challenger e3i3u4 g3u1 c1s4u2
3 skip-the-widest a2m3q2 m3q1 a3i2q2 g2s1
3 best-challenger a2c1q1 o2q1 a2c4u1 a3m2u3
3 best-challenger a4c3u4 o1q1 k3q1 a2e2s1
3 test-the-leader i3o1 c3e4o4 e4o4q3
3 test-the-leader c2q3u1 i1k4q2 a4i3q4
3 test-the-leader c2q1 e3s3u2 e1g1s1 i4q1
3 test-the-leader i3k2u3 g1q2 k4u1 i4u1
3 skip-the-widest a2o1s1 c3e3s2 e2u1 m3u1
3 two-passes e1q3 c2e4u1 c3o4u1
3 test-the-leader c2o1u4 c4s1 e4u1 a1s4u4
3 test-the-leader a2c1m1 a2g1m1 g2s1 g3i2m1
3 two-passes e3g4s3 c3k1s3 a3s2 o1q1
3 test-the-leader c2q2s1 e3g2q1 a2g2q1
3 skip-the-widest a1o3q1 c4m1s1 k4u1
3 best-challenger a3c2s1 k1m1o4 e3k2q1 a2c3s4
3 test-the-leader k3u2 k2o4u1 a4s1 c1g3q2
3 best-challenger k1o2 a4e3q3 g4i3q4 c4g1s3
3 two-passes k4o1s2 m2s1 a2u1 k3s1
3 test-the-leader c1q1u1 a4g1q3 g1k4q2
3 best-challenger i3s1 g4m3s4 g1m1u1 k1q3
3 test-the-leader c3q1u4 c2i3o4 a4c1q3
3 test-the-leader a3i4m3 g4o1 e3m3s2
3 test-the-leader g1o3 g4i3q4 k3u1 c3g4q3
3 best-challenger g3q1 c4i2u3 m2o1 c1m2q1
3 skip-the-widest m1q3 a1s2 a4e1s4
3 skip-the-widest a1i2q2 g1q2 m1o1
3 two-passes a3g3u1 k1m2q2 k4s1u2 a4s1
3 test-the-leader g4s1 e2m3s1 a3i2q1 a2g2q1
3 skip-the-widest c1k3m4 a3m1 e2i3o3
3 test-the-leader g4u1 a2c2s1 a1m2q2
3 skip-the-widest a4g1q2 e4s1 c2i3q3 k2s1
3 test-the-leader a3m4q1 a2m1 c4e3m1
3 best-challenger c4k3s2 c3s2 g1m4 c3g4s2
3 test-the-leader e3o3q2 c3g4o4 g2i4m3
3 test-the-leader a4e2m3 a4q1 g3k1u1 e2g3s1
3 two-passes g2k1u1 a4e3u1 e3q1
3 test-the-leader i3k4u1 a1k4o2 e3o1 g3s2
3 best-challenger c1q3 a3u2 g2i3u3
3 best-challenger a3g3q2 a3g2u3 m1o1 i3q2
3 test-the-leader g4s4u3 i4o4s3 g3i1s2
3 test-the-leader k2u1 c4m1q2 k1m4q1 c2i3q3
3 best-challenger e3k4q1 c1q4 e4i3u4 i4q3u4
3 test-the-leader i1m2u1 k4s1 c3g4q2
3 test-the-leader i3s1 c1k4u2 e2g2s1 e2q1
3 best-challenger g2i2u3 c3u2 i2m1u1 o2q4u1
3 two-passes c4e3u1 a3g3u1 i3m1 a3e2o1
3 test-the-leader e3g1o1 c2i1 e2i1 c3i1
3 test-the-leader a3s3u2 a2s1 g4m1s1
3 skip-the-widest o4u1 i1k2u2 c2o3s3 k4u1
3 skip-the-widest e2g3u3 g1m1u1 o1q1 c1s2
3 two-passes e3i4 a4c4o1 e3g3s1
3 two-passes i2o3 i2q3 g4i2u1 a2g1q1
3 skip-the-widest m3s2u2 a3k1u3 e3g2u3
3 skip-the-widest o3s1 i3s2 k4q4s1 a3s1
3 test-the-leader c4s1 a1g4u3 g4k2u1 c2k3q2
3 two-passes i1o3 k4o2s1 a4s1
3 wasted-test i1q3 e1g1s4 a1i2s2
3 test-the-leader g4q1 a3g4m1 e2o3 c3m2
3 best-challenger g1i1k1 c2g2q1 c4k1m2 c3m1
3 test-the-leader c1u2 k2m2q1 k1m4q4 a3k1u2
3 test-the-leader c3m1s1 c3q4u1 a4o1 g1i4o2
3 test-the-leader a3q1u4 a3k4s3 g4q1
3 skip-the-widest e1s2 o4s1 c3g1s3
3 test-the-leader g3m4u3 i1k2u1 c4m2o3 c2k1s1
3 two-passes e1m1q2 a3s1 e1g2u1 m2s1
3 test-the-leader a2e4m3 c2m2q3 g2i1s1 a4u1
3 test-the-leader c2m3o4 e1i4q2 a3o1
3 best-challenger i1o2q3 a1m1q4 c3e2s3 c4e3u2
3 wasted-test i1m1 c3m2 a1m4s1 c3g4s1
3 test-the-leader g1q2u1 k1m2u1 g3i4s3 e3m1u1
3 test-the-leader c3e2q3 a3m1 e4m1o1 a3m2
3 skip-the-widest i3k1u1 e4i1s2 c4g3q4 e1g2q1
3 best-challenger c1q4u1 a4u3 a2q1
3 test-the-leader i2u1 i2q1 e3g4q4 c3g4q2
3 two-passes e3k1 c4o1 e3i4m1 g3i4k2
3 skip-the-widest e2g1u1 a3q1 e3q2 k3o1
3 two-passes o3q1 c4o4s3 e4k4s3 a2u1
3 best-challenger c1o3q3 c3i4s4 e3q1
3 wasted-test g1s2 e2m1s2 o1q3
3 test-the-leader a3m2u3 a3k1m1 e4q1
3 two-passes e4i4s3 a3c2q3 a1o2s3
3 skip-the-widest a2q1 g4q3s4 c3q2
3 test-the-leader a2g3q1 e2g2q1 a3m3o2
3 wasted-test m1q4s2 a2g2u3 c1u2
3 two-passes a2i1s2 k2s3 c3s2
3 two-passes c1s4 a3q1 e2u1
3 skip-the-widest e4u1 g2o4u1 c2k3s3
3 two-passes a2e4u1 a2e3q4 i4m1u3
3 test-the-leader c3o2s3 a3m4 e1i3o2
`,
};

import { normalCdf } from '../model/normal.ts';

/** Enough of a sample to give its mean and variance. `squares` is the sum of squared distances from the mean. */
export interface Moments {
  count: number;
  mean: number;
  squares: number;
}

/** A mean with its 95% interval. One observation says nothing of the spread, so the rest is then null. */
export interface Estimate {
  mean: number;
  standardError: number | null;
  interval: [low: number, high: number] | null;
}

/** Two passes around the first value: it keeps the digits of large, close values, and a constant has no spread. */
export function momentsOf(sample: ArrayLike<number>, count = sample.length): Moments {
  if (count === 0) return { count, mean: 0, squares: 0 };
  const origin = sample[0];
  let sum = 0;
  for (let i = 0; i < count; i++) sum += sample[i] - origin;
  const mean = origin + sum / count;
  let squares = 0;
  for (let i = 0; i < count; i++) squares += (sample[i] - mean) * (sample[i] - mean);
  return { count, mean, squares };
}

/** The moments of two samples taken as one (Chan, Golub and LeVeque). */
export function mergeMoments(a: Moments, b: Moments): Moments {
  if (a.count === 0) return b;
  const count = a.count + b.count;
  const gap = b.mean - a.mean;
  const share = b.count / count;
  return { count, mean: a.mean + gap * share, squares: a.squares + b.squares + gap * gap * a.count * share };
}

export function estimateOf({ count, mean, squares }: Moments): Estimate {
  if (count < 2) return { mean, standardError: null, interval: null };
  return around(mean, Math.sqrt(squares / (count - 1) / count), count - 1);
}

/** The first mean minus the second, for independent samples whose variances may differ (Welch). */
export function differenceOf(a: Moments, b: Moments): Estimate {
  const mean = a.mean - b.mean;
  if (a.count < 2 || b.count < 2) return { mean, standardError: null, interval: null };
  const { variance, freedom } = spreadOfDifference(a, b);
  return around(mean, Math.sqrt(variance), freedom);
}

/** The variance of the difference between two samples' means, and its degrees of freedom. Each needs two values or more. */
export function spreadOfDifference(a: Moments, b: Moments): { variance: number; freedom: number } {
  const [first, second] = [a, b].map(({ count, squares }) => squares / (count - 1) / count);
  const variance = first + second;
  return { variance, freedom: variance ** 2 / (first ** 2 / (a.count - 1) + second ** 2 / (b.count - 1)) };
}

/** The chance of a mean this far from zero if the true mean is zero. */
export function pValueOf({ count, mean, squares }: Moments): number {
  if (count < 2 || mean === 0) return 1;
  // Student's t would call two equal differences certain. The sign test does not.
  if (squares === 0) return 2 ** (1 - count);
  return bothTails(Math.abs(mean) / Math.sqrt(squares / (count - 1) / count), count - 1);
}

/** Holm's adjustment: the chance that any adjusted value falls below 5% by luck is at most 5%. */
export function adjustForMany(pValues: readonly number[]): number[] {
  const adjusted = [...pValues];
  const ascending = pValues.map((_, i) => i).sort((a, b) => pValues[a] - pValues[b]);
  let highest = 0;
  ascending.forEach((index, place) => {
    highest = Math.max(highest, Math.min(1, pValues[index] * (pValues.length - place)));
    adjusted[index] = highest;
  });
  return adjusted;
}

export const SIGNIFICANCE = 0.05;

function around(mean: number, standardError: number, freedom: number): Estimate {
  const margin = standardError === 0 ? 0 : criticalValue(freedom) * standardError;
  return { mean, standardError, interval: [mean - margin, mean + margin] };
}

let lastCritical = { freedom: 0, value: 0 };

/** All intervals of one report have the same degrees of freedom, so the last answer is kept. */
function criticalValue(freedom: number): number {
  if (freedom === lastCritical.freedom) return lastCritical.value;
  let [low, high] = [1.9, 13];
  while (high - low > 1e-10) {
    const middle = (low + high) / 2;
    if (bothTails(middle, freedom) > SIGNIFICANCE) low = middle;
    else high = middle;
  }
  lastCritical = { freedom, value: high };
  return high;
}

// Student's distribution is written out here because no library fits. That of @stdlib is 224 packages, which add 47 KB
// (compressed) to the pages that show intervals, and must be loaded by every tournament thread. jStat's last release is from
// 2022, and its critical value is wrong in the third decimal for a billion rounds. The tests compare with @stdlib's values.

/** Beyond this many degrees of freedom, Student's critical value is the normal one to five digits. */
const AS_NORMAL = 200_000;

/** P(|T| > t) under Student's distribution. */
function bothTails(t: number, freedom: number): number {
  if (freedom > AS_NORMAL) return 2 * normalCdf(-t);
  return incompleteBeta(freedom / (freedom + t * t), freedom / 2, 0.5);
}

/** The regularised incomplete beta function, by its continued fraction. */
function incompleteBeta(x: number, a: number, b: number): number {
  if (x > (a + 1) / (a + b + 2)) return 1 - incompleteBeta(1 - x, b, a);
  let fraction = 1;
  for (let m = 400; m >= 0; m--) {
    fraction = 1 - ((a + m) * (a + b + m) * x) / ((a + 2 * m) * (a + 2 * m + 1)) / fraction;
    if (m > 0) fraction = 1 + (m * (b - m) * x) / ((a + 2 * m - 1) * (a + 2 * m)) / fraction;
  }
  const logBeta = logGamma(a) + logGamma(b) - logGamma(a + b);
  return Math.exp(a * Math.log(x) + b * Math.log1p(-x) - logBeta) / (a * fraction);
}

/** Stirling's series, after stepping up to where it is good to twelve digits. */
function logGamma(x: number): number {
  if (x < 20) return logGamma(x + 1) - Math.log(x);
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

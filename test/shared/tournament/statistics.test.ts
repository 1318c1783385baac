import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  adjustForMany,
  differenceOf,
  estimateOf,
  mergeMoments,
  momentsOf,
  pValueOf,
} from '../../../shared/tournament/statistics.ts';

test.each([
  [1, 12.7062047],
  [2, 4.3026527],
  [5, 2.5705818],
  [30, 2.0422725],
  [1000, 1.9623391],
  [100_000, 1.9599877],
  [10_000_000, 1.959964],
])('with %i degrees of freedom an interval reaches %f standard errors', (freedom, critical) => {
  const { interval, standardError } = estimateOf({ count: freedom + 1, mean: 0, squares: 7 });
  expect(interval[1] / standardError).toBeCloseTo(critical, 6);
});

test.each([
  [1, 0.07044657495455456],
  [2, 0.01212166009278687],
  [30, 5.014831916147889e-10],
  [1000, 1.1129077171871445e-18],
  [100_000, 2.2954090050231464e-19],
])('with %i degrees of freedom, nine standard errors have the p-value that @stdlib gives', (freedom, expected) => {
  const count = freedom + 1;
  expect(pValueOf({ count, mean: 9, squares: count * freedom }) / expected).toBeCloseTo(1, 7);
});

test('one observation has no interval, and a constant has one of no width', () => {
  expect(estimateOf(momentsOf([3]))).toEqual({ mean: 3, standardError: null, interval: null });
  expect(estimateOf(momentsOf([0.1, 0.1, 0.1]))).toEqual({ mean: 0.1, standardError: 0, interval: [0.1, 0.1] });
});

test('large, close values keep their spread', () => {
  expect(momentsOf([1e15 - 2, 1e15 - 1, 1e15]).squares).toBe(2);
});

test('merging two samples gives the moments of both together', () => {
  const sample = fc.array(fc.integer({ min: -1000, max: 1000 }));
  fc.assert(
    fc.property(sample, sample, (a, b) => {
      const merged = mergeMoments(momentsOf(a), momentsOf(b));
      const whole = momentsOf([...a, ...b]);
      expect(merged.count).toBe(whole.count);
      expect(merged.mean).toBeCloseTo(whole.mean, 8);
      expect(merged.squares).toBeCloseTo(whole.squares, 5);
    }),
  );
});

// Student's 1908 data on two sleeping drugs, whose paired and Welch results are in every textbook.
const first = [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2];
const second = [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4];

test('paired and independent comparisons match the textbook', () => {
  expect(pValueOf(momentsOf(first.map((x, i) => x - second[i])))).toBeCloseTo(0.002833, 6);
  const { interval } = differenceOf(momentsOf(first), momentsOf(second));
  expect(interval[0]).toBeCloseTo(-3.3654832, 6);
  expect(interval[1]).toBeCloseTo(0.2054832, 6);
});

test('two equal differences prove nothing', () => {
  expect(pValueOf(momentsOf([5, 5]))).toBe(0.5);
  expect(pValueOf(momentsOf([0, 0, 0]))).toBe(1);
});

test('Holm’s adjustment steps down and never reorders', () => {
  expect(adjustForMany([0.04, 0.01, 0.03, 0.9])).toEqual([0.09, 0.04, 0.09, 0.9]);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Distribution } from '../../../shared/model/distribution.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';

const priorOf = (values, weights, passShare = 0.5) =>
  buildScenario({ tests: 1, passShare, candidates: [{ values, weights }] }).candidates[0].prior;

const anyPrior = fc
  .tuple(
    fc.array(fc.tuple(fc.nat(1000), fc.integer({ min: 1, max: 9 })), { minLength: 1, maxLength: 8 }),
    fc.constantFrom(0.05, 0.25, 0.5, 0.7, 0.95),
  )
  .map(([pairs, share]) => ({
    share,
    prior: priorOf(
      pairs.map(([v]) => v),
      pairs.map(([, w]) => w),
      share,
    ),
  }));

test('values are sorted and merged, and zero weights dropped', () => {
  const { values, cumulative } = new Distribution([5, 1, 5, 9, 3], [1, 2, 1, 0, 4]);
  expect({ values, cumulative }).toEqual({ values: [1, 3, 5], cumulative: [0.25, 0.75, 1] });
});

test('a quantile on a boundary takes the higher value', () => {
  const distribution = new Distribution([10, 20]);
  expect([0, 0.4999, 0.5, 0.9999].map((u) => distribution.valueAt(u))).toEqual([10, 10, 20, 20]);
});

test('a test can cut through one value', () => {
  const prior = priorOf([40, 50, 60], [1, 2, 1]);
  expect(prior.after(true)).toMatchObject({ lo: 0.5, hi: 1, min: 50, max: 60, mean: 55 });
  expect(prior.after(false)).toMatchObject({ lo: 0, hi: 0.5, min: 40, max: 50, mean: 45 });
});

test('decimal weights leave no sliver across the median', () => {
  const values = [...Array(20).keys()];
  const prior = priorOf(values, Array(20).fill(0.05));
  expect([prior.after(false).max, prior.after(true).min]).toEqual([9, 10]);
});

test('a mean is the average of the means after a pass and a fail, however narrow the interval', () => {
  fc.assert(
    fc.property(anyPrior, fc.array(fc.boolean(), { maxLength: 8 }), ({ prior, share }, answers) => {
      const belief = answers.reduce((known, passed) => known.after(passed), prior);
      const average = share * belief.after(true).mean + (1 - share) * belief.after(false).mean;
      expect(average).toBeCloseTo(belief.mean, 6);
    }),
  );
});

test('the true value stays among those still possible', () => {
  fc.assert(
    fc.property(anyPrior, fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true }), ({ prior }, u) => {
      const value = prior.distribution.valueAt(u);
      for (let belief = prior; belief.testable; belief = belief.after(u >= belief.cut)) {
        expect(belief.min <= value && value <= belief.max && belief.lo <= u && u < belief.hi).toBe(true);
      }
    }),
    { numRuns: 40 },
  );
});

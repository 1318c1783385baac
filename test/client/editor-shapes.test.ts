import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mergedColumns, reshape, withoutRepeats } from '../../client/pages/editor/shapes.ts';
import { parseScenario } from '../../shared/model/parse-scenario.ts';

const priorOf = (candidate) => parseScenario({ tests: 0, candidates: [candidate] }).candidates[0].prior;
const scores = fc.record({ values: fc.array(fc.nat(2000), { minLength: 1, maxLength: 80, size: 'max' }) });

it.each(['bars', 'uniform', 'normal', 'exponential', 'log-normal', 'pareto'])(
  'turns any scores into a valid %s candidate',
  (shape) => {
    fc.assert(
      fc.property(scores, (candidate) => {
        const { distribution, mean } = priorOf(candidate);
        const reshaped = priorOf(reshape(candidate, distribution, shape));
        // A uniform keeps the range instead, and a normal loses its part below zero.
        if (mean > 0 && shape !== 'uniform' && shape !== 'normal') expect(reshaped.mean / mean).toBeCloseTo(1, 0);
      }),
    );
  },
);

it('keeps close values apart when it makes columns of them', () => {
  const { distribution } = priorOf({ values: [1000.25, 1000.5, 2000] });
  expect(mergedColumns(distribution, 12).values).toEqual([1000.25, 1000.5, 2000]);
});

it('merges repeated scores without changing the distribution', () => {
  fc.assert(
    fc.property(scores, (candidate) => {
      const merged = withoutRepeats(candidate);
      expect(merged.values).toHaveLength(new Set(candidate.values).size);
      expect(priorOf(merged).distribution).toEqual(priorOf(candidate).distribution);
    }),
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShortlistError } from '../../../shared/errors.ts';
import { normalCdf } from '../../../shared/model/normal.ts';
import { parseScenario } from '../../../shared/model/parse-scenario.ts';
import { builtInScenario, SCENARIO_IDS } from '../../../shared/scenarios/index.ts';

const withCandidate = (candidate) => ({ tests: 1, candidates: [candidate] });

test('only tests, candidates and values are needed', () => {
  const scenario = parseScenario({
    tests: 2,
    candidates: [{ values: [1] }, { name: 'Long shot', count: 2, values: [0, 9] }],
  });
  expect(scenario).toMatchObject({ order: 'free', passShare: 0.5 });
  expect(scenario.candidates.map(({ name }) => name)).toEqual(['Candidate 1', 'Long shot 1', 'Long shot 2']);
});

test.each([
  [{ family: 'uniform', min: 1, max: 100 }, 50.5],
  [{ family: 'uniform', min: 0.5, max: 1.5, points: 7 }, 1],
  [{ family: 'normal', mean: 100, sd: 10 }, 100],
  [{ family: 'normal', mean: 0, sd: 1 }, Math.sqrt(2 / Math.PI)],
  [{ family: 'exponential', mean: 30 }, 30],
  [{ family: 'log-normal', mu: 1, sigma: 1.5 }, Math.exp(1 + 1.5 ** 2 / 2)],
  [{ family: 'pareto', scale: 10, shape: 1.25 }, 50],
])('%o keeps its mean', (candidate, mean) => {
  expect(parseScenario(withCandidate(candidate)).candidates[0].prior.mean).toBeCloseTo(mean, 6);
});

test.each([
  ['Pareto', { family: 'pareto', scale: 10, shape: 2 }],
  ['UNIFORM', { family: 'uniform', min: 1, max: 100 }],
  ['lognormal', { family: 'log-normal', mu: 1, sigma: 1 }],
  ['Log Normal', { family: 'log-normal', mu: 1, sigma: 1 }],
])('the family %s is known', (family, candidate) => {
  expect(parseScenario(withCandidate({ ...candidate, family })).spec).toEqual(
    parseScenario(withCandidate(candidate)).spec,
  );
});

test('the normal distribution function meets tabulated values', () => {
  expect(normalCdf(1.959963984540054)).toBeCloseTo(0.975, 13);
  expect(normalCdf(-5)).toBeCloseTo(2.866515718791939e-7, 13);
});

test.each([
  [{ candidates: [{ values: [1] }] }, 'tests: is missing'],
  [{ ...withCandidate({ values: [1] }), version: 2 }, 'version 1'],
  [{ ...withCandidate({ values: [1] }), passShare: 0.99 }, 'passShare'],
  [{ ...withCandidate({ values: [1] }), passshare: 0.3 }, 'passshare'],
  [withCandidate({ values: [1, -2] }), 'candidates[0].values[1]: must not be negative'],
  [withCandidate({ values: [1, 2], weights: [1] }), 'has 1 weights for 2 values'],
  [withCandidate({ values: [1, 2], weights: [0, 0] }), 'above zero'],
  [withCandidate({ family: 'gamma' }), 'uniform, normal'],
  [withCandidate({ family: 'pareto', scale: 1, shape: 1 }), 'mean is infinite'],
  [withCandidate({ values: [1], count: 1e9 }), 'the limit is 10000'],
  [{ tests: 1, candidates: Array(1000).fill({ family: 'Uniform', min: 0, max: 200 }) }, 'has 201000 values in all'],
  [withCandidate({ values: Array(300_000).fill('x') }), 'the limit is 200000'],
])('refusal %# names the cause', (input, cause) => {
  expect(() => parseScenario(input)).toThrow(cause);
});

test.each(SCENARIO_IDS)('%s has a story and a lesson, and its spec reads back as itself', (id) => {
  const { spec } = builtInScenario(id);
  expect(spec).toMatchObject({ story: expect.any(String), lesson: expect.any(String) });
  expect(parseScenario(JSON.parse(JSON.stringify(spec))).spec).toEqual(spec);
});

test('any parameters give a sound distribution or a refusal', () => {
  const number = fc.oneof(fc.double({ min: 0, max: 1e15 }), fc.double({ min: -20, max: 20 }), fc.nat(100));
  const families = {
    uniform: ['min', 'max'],
    normal: ['mean', 'sd'],
    exponential: ['mean'],
    'log-normal': ['mu', 'sigma'],
    pareto: ['scale', 'shape'],
  };
  const candidates = Object.entries(families).map(([family, names]) =>
    fc.record({ family: fc.constant(family), ...Object.fromEntries(names.map((name) => [name, number])) }),
  );
  let accepted = 0;
  fc.assert(
    fc.property(fc.oneof(...candidates), (candidate) => {
      let scenario;
      try {
        scenario = parseScenario(withCandidate(candidate));
      } catch (error) {
        expect(error).toBeInstanceOf(ShortlistError);
        return;
      }
      const { prior, distribution } = scenario.candidates[0];
      parseScenario(scenario.spec);
      expect([prior.mean >= 0, distribution.cumulative.at(-1)]).toEqual([true, 1]);
      accepted++;
    }),
    { numRuns: 2000 },
  );
  expect(accepted).toBeGreaterThan(100);
});

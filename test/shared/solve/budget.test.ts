import { describe, expect, test } from 'vitest';
import { solve, VALUE_IDS } from '../../../shared/bots/expected-values.ts';
import { BOTS } from '../../../shared/bots/index.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { builtInScenario } from '../../../shared/scenarios/index.ts';
import { DEFAULT_BUDGET, OverBudgetError } from '../../../shared/solve/budget.ts';
import { FreeSolver } from '../../../shared/solve/exact/free.ts';
import { optimumByTests } from '../../../shared/solve/exact/optimum-by-tests.ts';
import { alike, closeRace, unlike } from '../../bench/solver-cases.mjs';
import { expectClose } from '../../support/golden.ts';

/** The default budget, and a count of the work done under it, in reports of progress. */
function watched() {
  const budget = { ...DEFAULT_BUDGET, reports: 0, onProgress: () => void budget.reports++ };
  return budget;
}

test.each([
  ['positions', { positions: 500 }, 'It needs more than 500 positions.'],
  ['memory', { bytes: 200_000 }, 'It needs more than 0.2 MB of memory.'],
])('a solver that would pass its budget of %s says so, and the others still answer', (_, limit, why) => {
  const { values, outOfReach } = solve(buildScenario(alike(16, 16)), { budget: { ...DEFAULT_BUDGET, ...limit } });
  expect(values).toMatchObject({ optimal: null, sequential: null, blind: 50.5 });
  expectClose(values.hindsight, 94.60431839042401);
  expect(outOfReach.optimal).toBe(why);
});

test.each([
  ['optimal', 'the big search', builtInScenario('big-search')],
  ['optimal', '1,000 unlike with 1,000 tests', buildScenario(unlike(1000, 1000))],
  ['sequential', '1,000 unlike with 1,000 tests', buildScenario(unlike(1000, 1000))],
  ['revealBound', '200 in a close race with 20 tests', buildScenario(closeRace(200, 20))],
])('%s gives up on %s after a sliver of its budget', (id, _, scenario) => {
  const budget = watched();
  expect(solve(scenario, { only: [id], budget }).values[id]).toBeNull();
  expect(budget.reports).toBeLessThan(300);
});

test('the reveal bound is a range where it is out of reach', () => {
  const { values, revealRange } = solve(buildScenario(closeRace(60, 10)), { only: ['revealBound', 'hindsight'] });
  expect(values.revealBound).toBeNull();
  expect(revealRange.low).toBeLessThan(revealRange.high);
  expect(revealRange.high).toBeLessThanOrEqual(values.hindsight);
});

test.each([
  ['20 alike with 20 tests', alike(20, 20)],
  ['12 unlike with 12 tests', unlike(12, 12, 6)],
  ['10 in a close race with 10 tests', closeRace(10, 10, 6)],
])('the default budget reaches the free optimum of %s', (_, file) => {
  const { values } = solve(buildScenario(file), { only: ['sequential', 'optimal', 'hindsight'] });
  expect(values.optimal).toBeGreaterThan(values.sequential);
  expect(values.optimal).toBeLessThan(values.hindsight);
});

test('far more tests than anyone can take find the best candidate', () => {
  const scenario = buildScenario({ tests: 10_000, candidates: [{ count: 2, values: [1, 2, 3] }] });
  const { values } = solve(scenario, { only: ['sequential', 'optimal'] });
  expectClose(values.sequential, 22 / 9);
  expectClose(values.optimal, 22 / 9);
});

test('the optimum by tests ends in nulls where the budget ends', () => {
  const values = optimumByTests(builtInScenario('big-search'), { ...DEFAULT_BUDGET, positions: 10_000 });
  expect(values.slice(0, 2)).toEqual([50.5, 63]);
  expect(values.at(-1)).toBeNull();
});

test('a solver whose memory fills up starts afresh and gives the same values', () => {
  const scenario = buildScenario(closeRace(12, 7, 6));
  const roomy = new FreeSolver(scenario, DEFAULT_BUDGET);
  const after = (candidate) => new Position(scenario, [{ candidate, passed: candidate % 2 === 0 }]);
  roomy.value(after(1));
  const bytes = 1.5 * roomy.bytes;
  const tight = new FreeSolver(scenario, { ...DEFAULT_BUDGET, bytes });
  for (const candidate of scenario.candidates.keys()) {
    expectClose(tight.value(after(candidate)), roomy.value(after(candidate)));
    expect(tight.bytes).toBeLessThanOrEqual(bytes);
  }
  expect(roomy.bytes).toBeGreaterThan(bytes);
});

describe('long work can be stopped from onProgress', () => {
  const scenario = buildScenario(unlike(3000, 400));
  const budget = {
    ...DEFAULT_BUDGET,
    onProgress() {
      throw new Error('stop');
    },
  };

  test.each(VALUE_IDS.filter((id) => id !== 'blind'))('the value of %s', (id) => {
    expect(() => solve(scenario, { only: [id], budget })).toThrow('stop');
  });

  test.each(['alg-gen', 'alg-gen-eager', 'sequential', 'lookahead', 'optimal', 'rival'])('preparing %s', (id) => {
    expect(() => BOTS[id].prepare(scenario, budget)).toThrow('stop');
    expect(() => BOTS[id].prepare(scenario, budget, 2)).toThrow('stop');
  });
});

test('the optimal bot refuses a scenario out of reach, and does not approximate', () => {
  expect(() => BOTS.optimal.prepare(builtInScenario('big-search'), DEFAULT_BUDGET)).toThrow(OverBudgetError);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve, VALUE_IDS } from '../../../shared/bots/expected-values.ts';
import { BOTS } from '../../../shared/bots/index.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET, Meter } from '../../../shared/solve/budget.ts';
import { solverFor } from '../../../shared/solve/exact/optimum.ts';
import { optimumByTests } from '../../../shared/solve/exact/optimum-by-tests.ts';
import { revealRange } from '../../../shared/solve/paper/yardsticks.ts';
import { freeRecursion, sequentialTable } from '../../bench/baselines/plain-solvers.mjs';
import { alike, closeRace, unlike } from '../../bench/solver-cases.mjs';
import { bruteReveal, bruteValue, exactValue, smallRounds, smallScenarios } from '../../support/brute-force.ts';
import { expectClose } from '../../support/golden.ts';

const EXACT_IDS = VALUE_IDS.filter((id) => id !== 'random');
const expectAtMost = (low, high) => expect(low).toBeLessThanOrEqual(high * (1 + 1e-9));
const forScenarios = (numRuns, check) =>
  fc.assert(
    fc.property(smallScenarios, (file) => void check(buildScenario(file))),
    { numRuns },
  );

test('both solvers agree with brute force from any position', () => {
  fc.assert(
    fc.property(smallRounds, ({ file, line: { answers } }) => {
      const scenario = buildScenario(file);
      const solver = solverFor(scenario, DEFAULT_BUDGET);
      for (const made of [answers, []]) {
        expectClose(solver.value(new Position(scenario, made)), bruteValue(scenario, scenario.order, made));
      }
    }),
    { numRuns: 600 },
  );
});

test('the yardsticks agree with brute force, and the range holds the reveal bound', () => {
  forScenarios(200, (scenario) => {
    const { values } = solve(scenario, { only: ['revealBound', 'hindsight'] });
    expectClose(values.revealBound, bruteReveal(scenario, scenario.tests + 1));
    expectClose(values.hindsight, bruteReveal(scenario, scenario.candidates.length));
    const { low, high } = revealRange(scenario, new Meter(DEFAULT_BUDGET));
    expectAtMost(low, values.revealBound);
    expectAtMost(values.revealBound, high);
  });
});

test('the chain of inequalities holds', () => {
  forScenarios(300, (scenario) => {
    const { values } = solve(scenario, { only: EXACT_IDS });
    for (const id of ['blind', 'alg-iid', 'alg-gen', 'alg-gen-eager']) expectAtMost(values[id], values.sequential);
    const chain = ['sequential', 'lookahead', 'optimal', 'revealBound', 'hindsight'];
    for (let i = 1; i < chain.length; i++) expectAtMost(values[chain[i - 1]], values[chain[i]]);
  });
});

test('each bot earns exactly the value that is reported for it', () => {
  forScenarios(200, (scenario) => {
    const { values } = solve(scenario, { only: EXACT_IDS });
    const earned = (id, lot) => exactValue(scenario, BOTS[id].prepare(scenario, DEFAULT_BUDGET), lot);
    for (const id of ['blind', 'alg-gen', 'alg-gen-eager', 'sequential', 'lookahead', 'optimal']) {
      expectClose(earned(id, 0), values[id], id);
    }
    const { length } = scenario.candidates;
    const overLots = scenario.candidates.reduce((sum, _, i) => sum + earned('alg-iid', (i + 0.5) / length), 0);
    expectClose(overLots / length, values['alg-iid'], 'alg-iid');
  });
});

test('the optimum for each number of tests is that of a scenario with so many', () => {
  forScenarios(50, (scenario) => {
    const values = optimumByTests(scenario);
    expect(values).toHaveLength(scenario.tests + 1);
    for (const [tests, value] of values.entries())
      expectClose(value, bruteValue({ ...scenario, tests }, scenario.order));
  });
});

test.each([
  ['alike', alike(25, 30)],
  ['unlike', unlike(24, 45, 5)],
  ['a close race', closeRace(30, 20, 4)],
  ['hard tests', { ...unlike(20, 25, 5), passShare: 0.1 }],
  ['easy tests', { ...closeRace(8, 50, 3), passShare: 0.9 }],
  ['runs of equals', { tests: 30, candidates: closeRace(5, 0, 4).candidates.map((one) => ({ ...one, count: 4 })) }],
  ['a heavy tail', { tests: 30, candidates: [{ count: 20, family: 'pareto', scale: 1, shape: 1.1 }] }],
  ['a long queue', closeRace(1200, 2, 2)],
])('the pruned sequential table agrees with a full one on a big game: %s', (_, file) => {
  const scenario = buildScenario(file);
  expectClose(solve(scenario, { only: ['sequential'] }).values.sequential, sequentialTable(scenario));
});

test.each([
  ['alike', alike(9, 11)],
  ['unlike', unlike(7, 8, 6)],
  ['a close race', closeRace(6, 8, 5)],
  ['hard tests', { ...closeRace(5, 8, 4), passShare: 0.2 }],
  ['easy tests', { ...unlike(5, 9, 4), passShare: 0.8 }],
  ['many tests', closeRace(3, 22, 3)],
  ['many candidates', closeRace(40, 3, 3)],
])('the pruned free search agrees with a plain recursion on a larger game: %s', (_, file) => {
  const scenario = buildScenario(file);
  expectClose(solve(scenario, { only: ['optimal'] }).values.optimal, freeRecursion(scenario));
});

test('the bounds of the free search never pass over the best test', () => {
  const races = fc.record({
    count: fc.integer({ min: 2, max: 5 }),
    tests: fc.integer({ min: 2, max: 6 }),
    points: fc.integer({ min: 2, max: 4 }),
    seed: fc.nat(),
    passShare: fc.constantFrom(0.1, 0.3, 0.5, 0.75, 0.9),
  });
  fc.assert(
    fc.property(races, ({ count, tests, points, seed, passShare }) => {
      const scenario = buildScenario({ ...closeRace(count, tests, points, seed), passShare });
      expectClose(solve(scenario, { only: ['optimal'] }).values.optimal, freeRecursion(scenario));
    }),
    { numRuns: 150 },
  );
});

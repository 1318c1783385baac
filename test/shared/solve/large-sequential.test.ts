import fc from 'fast-check';
import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { parseScenario, play, solve } from '../../../server/index.ts';
import { Position } from '../../../shared/model/position.ts';
import { DEFAULT_BUDGET, Meter } from '../../../shared/solve/budget.ts';
import { AlikeSolver } from '../../../shared/solve/exact/alike.ts';
import { SequentialSolver } from '../../../shared/solve/exact/sequential.ts';
import { sequentialRange } from '../../../shared/solve/exact/sequential-range.ts';
import { startOf, worthOf } from '../../../shared/solve/exact/solver.ts';
import { logNormal } from '../../bench/solver-cases.mjs';
import { golden } from '../../support/golden.ts';

const candidate = fc
  .array(fc.tuple(fc.nat(100), fc.integer({ min: 1, max: 9 })), { minLength: 1, maxLength: 5 })
  .map((pairs) => ({ values: pairs.map(([value]) => value), weights: pairs.map(([, weight]) => weight) }));
const rules = fc.record({
  tests: fc.nat(9),
  passShare: fc.constantFrom(0.5, 0.2, 0.9),
  testCost: fc.constantFrom(0, 0, 1.5),
  order: fc.constant('sequential'),
});

test('the solver for alike candidates agrees with the general one wherever play leads, and its moves lose nothing', () => {
  fc.assert(
    fc.property(rules, candidate, fc.nat(2), fc.nat(), (own, kind, spare, seed) => {
      const scenario = parseScenario({ ...own, candidates: [{ ...kind, count: Math.max(1, own.tests + spare) }] });
      const [alike, general] = [AlikeSolver, SequentialSolver].map((Solver) => new Solver(scenario, DEFAULT_BUDGET));
      const random = seedrandom.alea(String(seed));
      for (const position = new Position(scenario); ; ) {
        const value = general.value(position);
        expect(alike.value(position)).toBeCloseTo(value, 7);
        expect(worthOf(general, position, alike.move(position))).toBeCloseTo(value, 7);
        const tests = position.legalMoves().filter(({ kind }) => kind === 'test');
        if (tests.length === 0) return;
        position.learn(tests[Math.floor(random() ** 2 * Math.min(3, tests.length))].candidate, random() < 0.3);
      }
    }),
    { numRuns: 300 },
  );
});

test('1,000 alike candidates with 1,000 tests are solved in little memory, and played', () => {
  const alike = (count) =>
    parseScenario({ tests: count, candidates: [{ family: 'pareto', scale: 1, shape: 1.5, points: 6, count }] });
  const [fewer, more] = [260, 1000].map(
    (count) => solve(alike(count), { only: ['sequential'], budget: { bytes: 1e7 } }).values.sequential,
  );
  expectTightAround(alike(260), fewer);
  expect(more).toBeGreaterThan(fewer);
  expect(play(alike(1000), 'sequential', 1).hires).toHaveLength(1);
});

function expectTightAround(scenario, exact) {
  const [low, high] = sequentialRange(scenario, new Meter(DEFAULT_BUDGET));
  expect(low).toBeLessThanOrEqual(exact);
  expect(high).toBeGreaterThanOrEqual(exact);
  expect(high - low).toBeLessThanOrEqual(0.001 * exact);
}

test('the range holds the exact value and is within 0.1% of it', () => {
  fc.assert(
    fc.property(rules, fc.array(candidate, { minLength: 1, maxLength: 7 }), (own, candidates) => {
      const scenario = parseScenario({ ...own, candidates });
      expectTightAround(scenario, new SequentialSolver(scenario, DEFAULT_BUDGET).value(startOf(scenario)));
    }),
    { numRuns: 300 },
  );
  const known = golden('values').filter(({ values }) => values.sequential !== undefined);
  expect(known.length).toBeGreaterThan(5);
  for (const { scenario, values } of known) expectTightAround(parseScenario(scenario), values.sequential);
});

test('the range comes unasked where the exact value is out of reach, and does not stand in for it', () => {
  const { values, ranges } = solve(parseScenario(logNormal(300, 100)), {
    only: ['sequential'],
    budget: { bytes: 5e6 },
  });
  expect(values).toEqual({ sequential: null });
  expect(ranges.sequential[1] / ranges.sequential[0]).toBeLessThan(1.001);
  expect(solve(parseScenario(logNormal(3, 3)), { only: ['sequential'] }).ranges).toBeUndefined();
});

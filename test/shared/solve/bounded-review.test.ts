import fc from 'fast-check';
import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { solve } from '../../../shared/bots/expected-values.ts';
import { BOTS } from '../../../shared/bots/index.ts';
import { playedMoves } from '../../../shared/bots/play.ts';
import { sameMove } from '../../../shared/model/move.ts';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { builtInScenario, SCENARIO_FILES } from '../../../shared/scenarios/index.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { boundedReview } from '../../../shared/solve/review/bounded-review.ts';
import { createReviewer } from '../../../shared/solve/review/review.ts';

const randomLine = (scenario, seed) => {
  const random = seedrandom.alea(String(seed));
  return playedMoves(BOTS.random.prepare(scenario, DEFAULT_BUDGET), scenario, scenario.candidates.map(random), random);
};

test('however small the budget, the bounds hold the exact values and losses, under every rule', () => {
  const rules = fc.record({
    tests: fc.integer({ min: 0, max: 4 }),
    order: fc.constantFrom('free', 'sequential', 'no-return'),
    hires: fc.constantFrom(1, 1, 2, 3),
    testCost: fc.constantFrom(0, 0, 3),
    bar: fc.constantFrom('fixed', 'chosen'),
  });
  const ids = fc.constantFrom('dark-horse', 'five-finalists', 'safe-or-long-shot');
  let unsolved = 0;
  fc.assert(
    fc.property(ids, rules, fc.nat(), fc.constantFrom(0, 3, 20, 100, 1e6), (id, changes, seed, positions) => {
      const scenario = buildScenario({ ...SCENARIO_FILES[id], ...changes });
      const line = randomLine(scenario, seed);
      const { steps } = createReviewer(scenario).review(line);
      boundedReview(scenario, line, { ...DEFAULT_BUDGET, positions }).forEach(({ move, value, loss, better }, i) => {
        for (const [range, exact] of [
          [value, steps[i].worths.value],
          [loss, steps[i].loss],
        ]) {
          expect(range.low).toBeLessThanOrEqual(exact + 1e-6);
          expect(range.high).toBeGreaterThanOrEqual(exact - 1e-6);
        }
        if (better) expect(sameMove(better, move)).toBe(false);
        if (value.high > value.low + 1e-6) unsolved++;
      });
    }),
    { numRuns: 300 },
  );
  expect(unsolved).toBeGreaterThan(50);
});

test('in the big search, hiring at once is a proven mistake, and a test is named that does better', () => {
  const [step] = boundedReview(builtInScenario('big-search'), movesOf({ answers: [], hired: 0 }), DEFAULT_BUDGET);
  expect(step.value.low).toBeLessThan(step.value.high);
  const { sequential } = solve(builtInScenario('big-search'), { only: ['sequential'] }).values;
  expect(step.value.low).toBeCloseTo(sequential, 6);
  expect(step.loss.low).toBeGreaterThan(0);
  expect(step.better.kind).toBe('test');
});

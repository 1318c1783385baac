import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { builtInScenario } from '../../../shared/scenarios/index.ts';
import { createReviewer } from '../../../shared/solve/review.ts';
import { createScorer } from '../../../shared/solve/score.ts';
import { bruteValue, smallRounds } from '../../support/brute-force.ts';
import { expectClose } from '../../support/golden.ts';

test('a review accounts for the whole round, under both orders', () => {
  fc.assert(
    fc.property(smallRounds, ({ file, line }) => {
      const scenario = buildScenario(file);
      const { steps, skill, rating, mean } = createReviewer(scenario).review(line);
      expect(createScorer(scenario).score(line)).toEqual({ skill, rating, basis: 'exact' });
      expect(steps.reduce((sum, { luck }) => sum + luck, skill)).toBeCloseTo(mean, 5);
      steps.forEach(({ move, worths, loss, better, reason }, made) => {
        expectClose(worths.value, bruteValue(scenario, scenario.order, line.answers.slice(0, made)));
        expect(worths.best).toContainEqual(loss === 0 ? move : better);
        if (loss > 0) expect(worths.best).not.toContainEqual(move);
        expect(reason === null).toBe(loss === 0);
      });
    }),
    { numRuns: 300 },
  );
});

test('equally good moves all count as best', () => {
  const { best } = createReviewer(builtInScenario('eight-alike')).worths([]);
  expect(best).toEqual([0, 1, 2, 3, 4, 5, 6, 7].map((candidate) => ({ kind: 'test', candidate })));
});

test('a test that the order forbids has no worth', () => {
  const worths = createReviewer(builtInScenario('interview-day')).worths([{ candidate: 2, passed: true }]);
  expect(worths.test.map((worth) => worth !== null)).toEqual([false, false, true, true, true, true]);
});

test('there is no review out of reach', () => {
  const reviewer = createReviewer(builtInScenario('big-search'));
  expect(reviewer.worths([])).toBeNull();
  expect(reviewer.review({ answers: [], hired: 0 })).toBeNull();
});

const game = (tests, order, ...lists) =>
  buildScenario({ tests, order, candidates: lists.map((values) => ({ values })) });

test.each([
  [game(0, 'free', [10], [0, 40]), [], 0, { kind: 'lower-mean', mean: 10, leader: 1, leaderMean: 20 }],
  [game(1, 'free', [30], [0, 40]), [], 0, { kind: 'hired-early', testsLeft: 1, better: { ifPass: 40, ifFail: 0 } }],
  [game(1, 'free', [30], [0, 40]), [0], 0, { kind: 'already-known', value: 30 }],
  [game(1, 'free', [30], [0, 40], [0, 20]), [2], 0, { kind: 'cannot-change-hire', leader: 0, leaderMean: 30 }],
  [game(1, 'free', [30], [0, 50], [20, 35]), [2], 0, { kind: 'more-upside', played: { ifPass: 35 } }],
  [game(1, 'free', [0, 100], [30, 52]), [1], 0, { kind: 'check-leader', runnerUp: 1, runnerUpMean: 41 }],
  [game(1, 'free', [48, 52], [0, 100]), [0], 0, { kind: 'more-upside', better: { ifPass: 100 } }],
  [game(2, 'sequential', [0, 100], [0, 90]), [1], 0, { kind: 'skipped-ahead', skipped: 1 }],
  [game(2, 'sequential', [0, 0, 50, 60], [0, 90]), [0, 0], 0, { kind: 'cannot-change-hire', leader: 0 }],
  [game(2, 'sequential', [0, 0, 40, 60], [0, 90]), [0, 0], 0, { kind: 'stayed-too-long', testsLeft: 1 }],
])('a mistake has a reason: case %#', (scenario, tested, hired, reason) => {
  const answers = tested.map((candidate) => ({ candidate, passed: true }));
  const { steps } = createReviewer(scenario).review({ answers, hired });
  expect(steps[Math.max(0, tested.length - 1)].reason).toMatchObject(reason);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { builtInScenario } from '../../../shared/scenarios/index.ts';
import { createReviewer } from '../../../shared/solve/review/review.ts';
import { createScorer } from '../../../shared/solve/review/score.ts';
import { bruteValue, smallRounds } from '../../support/brute-force.ts';
import { expectClose } from '../../support/golden.ts';

test('a review accounts for the whole round, under both orders', () => {
  fc.assert(
    fc.property(smallRounds, ({ file, line }) => {
      const scenario = buildScenario(file);
      const { steps, skill, rating, mean } = createReviewer(scenario).review(movesOf(line));
      expect(createScorer(scenario).score(movesOf(line))).toEqual({ skill, rating, basis: 'exact' });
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
  const worths = createReviewer(builtInScenario('interview-day')).worths(
    movesOf({ answers: [{ candidate: 2, passed: true }] }),
  );
  expect(worths.test.map((worth) => worth !== null)).toEqual([false, false, true, true, true, true]);
});

test('there is no review out of reach', () => {
  const reviewer = createReviewer(builtInScenario('big-search'));
  expect(reviewer.worths([])).toBeNull();
  expect(reviewer.review(movesOf({ answers: [], hired: 0 }))).toBeNull();
});

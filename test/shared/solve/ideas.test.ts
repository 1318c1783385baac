import fc from 'fast-check';
import { expect, test } from 'vitest';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { varianceOf } from '../../../shared/solve/chances.ts';
import { solverFor } from '../../../shared/solve/exact/optimum.ts';
import { IDEA_IDS, ideaOf } from '../../../shared/solve/review/ideas.ts';
import { createReviewer } from '../../../shared/solve/review/review.ts';
import { bruteValue, smallRounds } from '../../support/brute-force.ts';

const game = (tests, order, ...lists) =>
  buildScenario({ tests, order, candidates: lists.map((values) => ({ values })) });
const above = (a, b) => a - b > 1e-9 * a;

/** Each idea's definition, written out with brute force in place of the solver. */
function definitions(scenario, answers, { move, better, worth }) {
  const position = new Position(scenario, answers);
  const { beliefs, testsLeft } = position;
  const top = Math.max(...beliefs.map(({ mean }) => mean));
  const afterPasses = (count) => {
    let belief = beliefs[better.candidate];
    for (let made = 0; made < count; made++) belief = belief.after(true);
    return belief.mean;
  };
  const variance = (candidate) => (position.canTest(candidate) ? varianceOf(beliefs[candidate]) : 0);
  const oneTestFewer = { ...scenario, tests: scenario.tests - 1 };
  return {
    'highest-mean': () => better.kind === 'hire',
    'keep-testing': () => move.kind === 'hire',
    'mind-the-order': () => scenario.order === 'sequential' && better.candidate < move.candidate,
    'wasted-test': () => !above(worth, bruteValue(oneTestFewer, scenario.order, answers)),
    'test-the-leader': () => !above(top, beliefs[better.candidate].mean),
    'two-passes': () => !above(afterPasses(1), top) && above(afterPasses(testsLeft), top),
    'skip-the-widest': () => beliefs.every((_, other) => !above(variance(other), variance(move.candidate))),
    'best-challenger': () => true,
  };
}

test('a mistake’s idea is the first whose definition holds', () => {
  fc.assert(
    fc.property(smallRounds, ({ file, line }) => {
      const scenario = buildScenario(file);
      for (const [made, step] of createReviewer(scenario).review(movesOf(line)).steps.entries()) {
        if (!step.better) continue;
        const holds = definitions(scenario, line.answers.slice(0, made), step);
        expect(step.reason.idea).toBe(IDEA_IDS.find((id) => holds[id]()));
      }
    }),
    { numRuns: 500 },
  );
});

const EXAMPLES = [
  ['highest-mean', game(0, 'free', [10], [0, 40]), 'hire', 0],
  ['keep-testing', game(1, 'free', [30], [0, 40]), 'hire', 0],
  ['mind-the-order', game(2, 'sequential', [0, 100], [0, 90]), 'test', 1],
  ['wasted-test', game(1, 'free', [30], [0, 40], [0, 20]), 'test', 2],
  ['test-the-leader', game(1, 'free', [0, 100], [30, 52]), 'test', 1],
  ['two-passes', game(2, 'free', [50], [0, 0, 0, 100], [0, 0, 40, 90]), 'test', 2],
  ['skip-the-widest', game(1, 'free', [50], [0, 60], [30, 66]), 'test', 1],
  ['best-challenger', game(1, 'free', [30], [0, 50], [20, 35]), 'test', 2],
];

test.each(EXAMPLES)('an example of %s', (idea, scenario, kind, candidate) => {
  expect(ideaOf(solverFor(scenario, DEFAULT_BUDGET), new Position(scenario), { kind, candidate })).toBe(idea);
});

test('every idea has an example', () => {
  expect(EXAMPLES.map(([idea]) => idea)).toEqual(IDEA_IDS);
});

test('without a mistake, testing the widest spread stands in for one only where it loses', () => {
  const ideaAtStart = (scenario) => ideaOf(solverFor(scenario, DEFAULT_BUDGET), new Position(scenario));
  expect(ideaAtStart(game(1, 'free', [50], [0, 60], [30, 66]))).toBe('skip-the-widest');
  expect(ideaAtStart(game(1, 'free', [50], [0, 80], [30, 66]))).toBe('best-challenger');
  expect(ideaAtStart(game(1, 'free', [50], [0, 40]))).toBe('highest-mean');
});

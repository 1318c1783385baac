import fc from 'fast-check';
import { expect, test } from 'vitest';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { solverFor } from '../../../shared/solve/exact/optimum.ts';
import { couldChangeHire } from '../../../shared/solve/review/could-change-hire.ts';
import { createReviewer } from '../../../shared/solve/review/review.ts';
import { bestMove, strategyTreeOf } from '../../../shared/solve/review/strategy-tree.ts';
import { bruteValue, smallRounds } from '../../support/brute-force.ts';

const game = (tests, order, ...lists) =>
  buildScenario({ tests, order, candidates: lists.map((values) => ({ values })) });

/** Checks every figure of a tree against brute force, and that it shows `depth` tests. */
function checkTree(scenario, answers, { move, mean, worth, branches }, depth) {
  const meanAfter = (known) => new Position(scenario, known).beliefs[move.candidate].mean;
  expect(mean).toBe(meanAfter(answers));
  expect(branches === null).toBe(move.kind === 'hire' || depth === 0);
  if (move.kind === 'hire') return expect(worth).toBe(mean);
  let expected = 0;
  for (const passed of [true, false]) {
    const after = [...answers, { candidate: move.candidate, passed }];
    const chance = passed ? scenario.passShare : 1 - scenario.passShare;
    const value = bruteValue(scenario, scenario.order, after);
    expected += chance * value;
    if (!branches) continue;
    const branch = branches[passed ? 'pass' : 'fail'];
    expect([branch.chance, branch.mean]).toEqual([chance, meanAfter(after)]);
    expect(branch.value).toBeCloseTo(value, 6);
    expect(branch.next.worth).toBeCloseTo(value, 6);
    checkTree(scenario, after, branch.next, depth - 1);
  }
  expect(worth).toBeCloseTo(expected, 6);
}

test('a review’s plans agree with brute force, also after they have been sent from a worker', () => {
  fc.assert(
    fc.property(smallRounds, ({ file, line }) => {
      const scenario = buildScenario(file);
      const { steps } = structuredClone(createReviewer(scenario).review(movesOf(line)));
      steps.forEach(({ move, better, tree, reason, worths }, made) => {
        const answers = line.answers.slice(0, made);
        expect(tree.move).toEqual(move);
        checkTree(scenario, answers, tree, 2);
        if (!better) return;
        expect([reason.played, reason.better.move]).toEqual([tree, better]);
        expect(reason.better.worth).toBeCloseTo(worths.value, 6);
        checkTree(scenario, answers, reason.better, 2);
      });
    }),
    { numRuns: 100 },
  );
});

test.each([1, 3])('a tree shows as many tests as are asked for: %i', (depth) => {
  const scenario = game(4, 'free', [0, 30, 100], [10, 50, 90], [20, 40, 80]);
  const tree = strategyTreeOf(
    solverFor(scenario, DEFAULT_BUDGET),
    new Position(scenario),
    { kind: 'test', candidate: 1 },
    depth,
  );
  checkTree(scenario, [], tree, depth);
});

test('with tests to spare, the best move shown is not a pointless test', () => {
  const scenario = game(5, 'free', [40, 50], [0, 100]);
  const solver = solverFor(scenario, DEFAULT_BUDGET);
  expect(solver.move(new Position(scenario)).candidate).toBe(0);
  expect(bestMove(solver, new Position(scenario))).toEqual({ kind: 'test', candidate: 1 });
});

/** Tries every legal test with both answers. */
function someoneOvertakes(scenario, answers, leader) {
  const position = new Position(scenario, answers);
  const { beliefs } = position;
  if (beliefs.some(({ mean }) => mean - beliefs[leader].mean > 1e-9 * mean)) return true;
  return beliefs.some(
    (_, candidate) =>
      position.canTest(candidate) &&
      [true, false].some((passed) => someoneOvertakes(scenario, [...answers, { candidate, passed }], leader)),
  );
}

test('the hire could change exactly when some line of answers changes it, under both orders', () => {
  const seen = new Set();
  fc.assert(
    fc.property(smallRounds, fc.nat(5), ({ file, line }, cut) => {
      const scenario = buildScenario({ ...file, tests: Math.min(file.tests, 4) });
      const answers = line.answers.slice(0, Math.min(cut, 4));
      const position = new Position(scenario, answers);
      const could = couldChangeHire(position);
      seen.add(`${scenario.order} ${could}`);
      expect(could).toBe(someoneOvertakes(scenario, answers, position.leader()));
    }),
    { numRuns: 400 },
  );
  expect(seen.size).toBe(4);
});

test('the hire can change through a pass and a fail together, and the answer needs no solver at any size', () => {
  const together = (tests) => couldChangeHire(new Position(game(tests, 'free', [50, 90], [0, 60])));
  expect([together(1), together(2)]).toEqual([false, true]);
  const crowd = (values) => buildScenario({ tests: 1000, candidates: [{ values: [60, 70] }, { count: 999, values }] });
  expect(
    [
      [0, 60],
      [0, 61],
    ].map((values) => couldChangeHire(new Position(crowd(values)))),
  ).toEqual([false, true]);
});

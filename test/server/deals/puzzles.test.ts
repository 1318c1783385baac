import { createHash } from 'node:crypto';
import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { judgePuzzle } from '../../../server/deals/miner/judge-puzzle.ts';
import { PUZZLE_COUNT, puzzleById, puzzleNear } from '../../../server/deals/puzzles.ts';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { solverFor } from '../../../shared/solve/exact/optimum.ts';
import { createReviewer } from '../../../shared/solve/review/review.ts';

const all = Array.from({ length: PUZZLE_COUNT }, (_, index) => puzzleById(index + 1));
/** Those of the first release. The puzzles on single ideas are checked with the reasons. */
const puzzles = all.filter(({ tempting }) => !tempting);

test('in every puzzle one move is clearly best, and its idea and difficulty are the computed ones', () => {
  for (const { id, scenario: spec, answers, best, idea, difficulty } of puzzles) {
    const scenario = buildScenario(spec);
    const worths = createReviewer(scenario).worths(movesOf({ answers }));
    const [first, second] = [...worths.test, ...worths.hire].sort((a, b) => b - a);
    const gain = worths.value - Math.max(...worths.hire);
    expect(worths.best, `puzzle ${id}`).toEqual([best]);
    expect(first - second, `puzzle ${id}`).toBeGreaterThan(Math.max(1, 0.15 * gain) - 1e-9);
    const judged = judgePuzzle(solverFor(scenario, DEFAULT_BUDGET), new Position(scenario, answers));
    expect(judged, `puzzle ${id}`).toEqual({ best: best.candidate, idea, difficulty });
  }
});

test('the puzzles are spread over difficulties and ideas', () => {
  const count = (holds) => puzzles.filter(holds).length;
  expect(PUZZLE_COUNT).toBeGreaterThanOrEqual(1500);
  expect(count(({ difficulty }) => difficulty < 600 || difficulty > 2200)).toBe(0);
  for (let from = 600; from < 2200; from += 200) {
    expect(count(({ difficulty }) => difficulty >= from && difficulty < from + 200)).toBeGreaterThan(100);
  }
  for (const id of ['wasted-test', 'test-the-leader', 'two-passes', 'skip-the-widest', 'best-challenger']) {
    expect(count(({ idea }) => idea === id)).toBeGreaterThan(100);
  }
});

test.each([700, 1400, 2000])('a player of strength %i gets puzzles near it, and no recent one', (strength) => {
  const random = seedrandom('near');
  const recent = [];
  while (recent.length < 50) {
    const { id, difficulty } = puzzleNear(strength, recent, random);
    expect(recent).not.toContain(id);
    expect(Math.abs(difficulty - strength)).toBeLessThan(100);
    recent.push(id);
  }
});

test('there is a puzzle for any strength and any history, and none for an unknown id', () => {
  const ids = all.map(({ id }) => id);
  expect(puzzleNear(-5000).difficulty).toBeLessThan(800);
  expect(puzzleNear(9000).difficulty).toBeGreaterThan(2000);
  expect(puzzleNear(1000, ids.slice(1)).id).toBe(1);
  expect(ids).toContain(puzzleNear(1000, ids).id);
  expect([0, 1.5, PUZZLE_COUNT + 1, Number.NaN].map(puzzleById)).toEqual([null, null, null, null]);
});

// This fingerprint must never change, because players' devices remember puzzles by id.
test('an id gives the puzzle that it gave when it was released', () => {
  expect(createHash('sha256').update(JSON.stringify(puzzles)).digest('hex').slice(0, 16)).toMatchInlineSnapshot(
    `"d30c4ffd830357bc"`,
  );
});

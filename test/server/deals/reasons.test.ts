import { expect, test } from 'vitest';
import { dealAt } from '../../../server/deals/dealing.ts';
import { PUZZLE_COUNT, puzzleById, puzzlesOn } from '../../../server/deals/puzzles.ts';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { solverFor } from '../../../shared/solve/exact/optimum.ts';
import { claimsAbout } from '../../../shared/solve/review/claims.ts';
import { IDEA_IDS } from '../../../shared/solve/review/ideas.ts';
import { betterMove, rankedMoves } from '../../../shared/solve/review/reasons.ts';
import { createReviewer } from '../../../shared/solve/review/review.ts';
import { claimChecker } from '../../support/check-claim.ts';

const DEALS_PER_LEVEL = 3;

/** Checks every claim about every wrong move in one position, and gives each wrong move's claims. */
function checkPosition(scenario, solver, moves) {
  const position = Position.after(scenario, moves);
  const holds = claimChecker(scenario, moves);
  const better = betterMove(solver, position);
  const wrong = rankedMoves(solver, position).filter(({ loss }) => loss > 0);
  return wrong.map(({ move }) => {
    const claims = claimsAbout(solver, position, move, better);
    for (const claim of claims)
      if (!holds(claim, move, better)) expect.fail(JSON.stringify({ claim, move, better, moves, spec: scenario.spec }));
    return claims;
  });
}

/** The moves that lead to each position which any legal play can reach. */
function reachable(scenario, moves = [], seen = new Set()) {
  const position = Position.after(scenario, moves);
  const closed = scenario.order === 'free' ? null : position.lastTested;
  const key = JSON.stringify([
    position.beliefs.map(({ lo, hi }) => [lo, hi]),
    position.hires,
    position.testsLeft,
    closed,
  ]);
  if (position.finished || seen.has(key)) return [];
  seen.add(key);
  const next = position
    .legalMoves()
    .flatMap((move) => (move.kind === 'hire' ? [null] : [true, false]).map((passed) => ({ ...move, passed })));
  return [moves, ...next.flatMap((move) => reachable(scenario, [...moves, move], seen))];
}

test.each(LEVELS)('on level $level, every claim about every wrong move in every position is true', ({ level }) => {
  const reasons = Array.from({ length: DEALS_PER_LEVEL }, (_, index) => {
    const scenario = buildScenario(dealAt(level, 'reasons', index));
    const solver = solverFor(scenario, DEFAULT_BUDGET);
    return reachable(scenario).flatMap((moves) => checkPosition(scenario, solver, moves));
  }).flat();
  expect(reasons.filter((claims) => claims.length > 0).length).toBeGreaterThan(0.8 * reasons.length);
});

test('in every puzzle, every claim about every wrong move is true, and every idea comes up', () => {
  const ideas = new Set();
  for (let id = 1; id <= PUZZLE_COUNT; id++) {
    const puzzle = puzzleById(id);
    const scenario = buildScenario(puzzle.scenario);
    for (const { idea } of checkPosition(scenario, solverFor(scenario, DEFAULT_BUDGET), movesOf(puzzle)).flat())
      ideas.add(idea);
  }
  expect(ideas).toEqual(new Set(IDEA_IDS));
});

test.each(IDEA_IDS)(
  'each puzzle on %s has one best move, which is explained by that idea and is the last hint',
  (idea) => {
    const puzzles = puzzlesOn(idea);
    expect(puzzles).toHaveLength(24);
    for (const puzzle of puzzles) {
      const reviewer = createReviewer(buildScenario(puzzle.scenario));
      const moves = movesOf(puzzle);
      expect(reviewer.worths(moves).best).toEqual([puzzle.best]);
      expect(reviewer.judge(moves, puzzle.best, puzzle.tempting).claims[0].idea).toBe(idea);
      expect(reviewer.hint(moves)).toMatchObject({
        move: puzzle.best,
        candidates: expect.arrayContaining([puzzle.best.candidate]),
      });
    }
  },
);

test('the checker refuses a claim with a wrong figure', () => {
  const [puzzle] = puzzlesOn('two-passes');
  const scenario = buildScenario(puzzle.scenario);
  const [claim] = createReviewer(scenario).judge(movesOf(puzzle), puzzle.tempting).claims;
  const holds = (changes) =>
    claimChecker(scenario, movesOf(puzzle))({ ...claim, ...changes }, puzzle.tempting, puzzle.best);
  expect([{}, { after: claim.after + 1 }, { passes: 9 }].map(holds)).toEqual([true, false, false]);
});

import { ruleMove } from '../../../shared/deals/depth.ts';
import { PUZZLE_DIFFICULTY } from '../../../shared/deals/puzzle.ts';
import { RULES_OF_THUMB, SINGLE_RULES } from '../../../shared/deals/rules-of-thumb.ts';
import { Position } from '../../../shared/model/position.ts';
import { lossOf } from '../../../shared/solve/exact/loss.ts';
import { type Solver, testWorth } from '../../../shared/solve/exact/solver.ts';
import type { StoredPuzzle } from '../puzzle-format.ts';
import { themeOf } from './theme.ts';

/** The best move beats every other by this share of what perfect play gains from here, and by this many points. */
export const MARGIN = { share: 0.15, points: 1 };

/** What each feature adds to the easiest difficulty. */
const DIFFICULTY = {
  /** For each test left after this one. */
  perTest: 175,
  /** For each test after the first that a player must plan before the best move comes out on top. */
  perTestPlanned: 225,
  /** Times the share of the single rules that choose another move. */
  misleading: 550,
  /** Times the share of the gain that the second best move keeps. */
  closeness: 200,
};

const RULES = Object.values({ ...RULES_OF_THUMB, ...SINGLE_RULES });

/** The test that is worth most, and by how much it beats the next. A hire is never worth more than a test. */
function bestTest(solver: Solver, position: Position): { best: number; worth: number; margin: number } {
  const worths = position.beliefs.map((_, candidate) => testWorth(solver, position, candidate));
  const [first, second] = worths.toSorted((a, b) => b - a);
  return { best: worths.indexOf(first), worth: first, margin: lossOf(first, second) };
}

/** The fewest tests to plan from which on `best` is the only best move. */
function testsToPlan(solver: Solver, position: Position, best: number): number {
  const shortSighted = Object.assign(new Position(position.scenario), { beliefs: position.beliefs });
  for (let tests = position.testsLeft - 1; tests > 0; tests--) {
    shortSighted.testsLeft = tests;
    const seen = bestTest(solver, shortSighted);
    if (seen.best !== best || seen.margin === 0) return tests + 1;
  }
  return 1;
}

/** What makes a position with a test left a puzzle, or null if no move is clearly best. */
export function judgePuzzle(
  solver: Solver,
  position: Position,
): Pick<StoredPuzzle, 'best' | 'idea' | 'difficulty'> | null {
  const { best, worth, margin } = bestTest(solver, position);
  const share = margin / (worth - position.beliefs[position.leader()].mean);
  if (margin < MARGIN.points || share < MARGIN.share) return null;
  const misled = RULES.filter((rule) => ruleMove(rule, position).candidate !== best).length;
  const difficulty =
    PUZZLE_DIFFICULTY.easiest +
    DIFFICULTY.perTest * (position.testsLeft - 1) +
    DIFFICULTY.perTestPlanned * (testsToPlan(solver, position, best) - 1) +
    (DIFFICULTY.misleading * misled) / RULES.length +
    DIFFICULTY.closeness * (1 - share);
  return { best, idea: themeOf(solver, position), difficulty: Math.round(difficulty) };
}

import type { Move } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import { afterTest, type Situation, type Solver } from './solver.ts';

/** A move, and the best play after it. */
export interface Plan {
  move: Move;
  /** The mean, before the move, of the candidate who is tested or hired. */
  mean: number;
  /** The expected payoff of making the move and playing perfectly afterwards. For a hire it is the mean. */
  worth: number;
  /** Null for a hire, and for a test that lies past the depth asked for. */
  branches: { pass: Branch; fail: Branch } | null;
}

/** One answer to a test. */
export interface Branch {
  chance: number;
  /** The tested candidate's mean after this answer. */
  mean: number;
  /** The expected payoff from here on, which is also the worth of `next`. */
  value: number;
  next: Plan;
}

/** Values that differ by less than this share differ only by rounding. */
const ROUNDING = 1e-12;

/**
 * A best move that is worth showing. With tests to spare even a pointless test loses nothing, so this is the best move
 * with the fewest tests that reach the same value.
 */
export function bestMove(solver: Solver, { beliefs, testsLeft, lastTested }: Situation): Move {
  const withTests = (tests: number): Situation => ({ beliefs, testsLeft: tests, lastTested });
  const bar = solver.value(withTests(testsLeft)) * (1 - ROUNDING);
  let tooFew = -1;
  let enough = testsLeft;
  // Most positions need every test, so one fewer is tried before the search starts halving.
  for (let tests = enough - 1; tests > tooFew; tests = Math.floor((tooFew + enough) / 2)) {
    if (solver.value(withTests(tests)) >= bar) enough = tests;
    else tooFew = tests;
  }
  return solver.move(withTests(enough));
}

/** The plan that starts with a legal move. It shows both answers to up to `depth` tests in a row, at least to the first. */
export function planOf(solver: Solver, position: PositionView, move: Move, depth: number): Plan {
  const { passShare } = position.scenario;

  function expand(situation: Situation, move: Move, testsShown: number): Plan {
    const { mean } = situation.beliefs[move.candidate];
    if (move.kind === 'hire') return { move, mean, worth: mean, branches: null };
    const [pass, fail] = [true, false].map((passed): Branch => {
      const after = afterTest(situation, move.candidate, passed);
      const value = solver.value(after);
      const best = bestMove(solver, after);
      const next =
        best.kind === 'hire' || testsShown < depth
          ? expand(after, best, testsShown + 1)
          : { move: best, mean: after.beliefs[best.candidate].mean, worth: value, branches: null };
      return { chance: passed ? passShare : 1 - passShare, mean: after.beliefs[move.candidate].mean, value, next };
    });
    return { move, mean, worth: fail.value + passShare * (pass.value - fail.value), branches: { pass, fail } };
  }

  return expand(position, move, 1);
}

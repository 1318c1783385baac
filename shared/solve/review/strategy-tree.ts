import type { Move } from '../../model/move.ts';
import type { PositionView } from '../../model/position.ts';
import { afterTest, prospectOf, type Situation, type Solver, withTests } from '../exact/solver.ts';

/** A move, and the best play after it. */
export interface StrategyTree {
  move: Move;
  /** The mean, before the move, of the candidate who is tested or hired. */
  mean: number;
  /** What is still to come from making the move and playing perfectly afterwards. For the last hire it is the mean. */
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
  next: StrategyTree;
}

/** Values that differ by less than this share differ only by rounding. */
const ROUNDING = 1e-12;

/**
 * A best move that is worth showing. With tests to spare even a pointless test loses nothing, so this is the best move
 * with the fewest tests that reach the same value.
 */
export function bestMove(solver: Solver, situation: Situation): Move {
  const { testsLeft } = situation;
  const target = solver.value(situation) * (1 - ROUNDING);
  let tooFew = -1;
  let enough = testsLeft;
  // Most positions need every test, so one fewer is tried before the search starts halving.
  for (let tests = enough - 1; tests > tooFew; tests = Math.floor((tooFew + enough) / 2)) {
    if (solver.value(withTests(situation, tests)) >= target) enough = tests;
    else tooFew = tests;
  }
  return solver.move(withTests(situation, enough));
}

/** The tree that starts with a legal move. It shows both answers to up to `depth` tests in a row, at least to the first. */
export function strategyTreeOf(solver: Solver, position: PositionView, move: Move, depth: number): StrategyTree {
  function expand(situation: Situation, move: Move, testsShown: number): StrategyTree {
    const belief = situation.beliefs[move.candidate];
    const { mean } = belief;
    const { worth, ...values } = prospectOf(solver, position.scenario, situation, move);
    if (move.kind === 'hire') return { move, mean, worth, branches: null };
    const chance = belief.passChance(move.atLeast);
    const [pass, fail] = [true, false].map((passed): Branch => {
      const after = afterTest(situation, move.candidate, passed, move.atLeast);
      const value = passed ? values.pass : values.fail;
      const best = bestMove(solver, after);
      const next =
        best.kind === 'hire' || testsShown < depth
          ? expand(after, best, testsShown + 1)
          : { move: best, mean: after.beliefs[best.candidate].mean, worth: value, branches: null };
      return { chance: passed ? chance : 1 - chance, mean: after.beliefs[move.candidate].mean, value, next };
    });
    return { move, mean, worth, branches: { pass, fail } };
  }

  return expand(position, move, 1);
}

import type { Line } from '../model/move.ts';
import { Position } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { type Budget, DEFAULT_BUDGET, withinBudget } from './budget.ts';
import { LazyOptimum, lossOf, type Optimum, ratingOf, solverFor } from './optimum.ts';
import { afterTest, type Situation, type Solver } from './solver.ts';

export interface Score {
  skill: number;
  /** Whether skill comes from exact losses, or is the hired candidate's mean because the optimum is out of reach. */
  basis: 'exact' | 'mean';
  /** Null where testing gains nothing, or where no optimum is in reach to compare with. */
  rating: number | null;
}

export interface Scorer {
  /** Throws for an illegal line, and lets through what `onProgress` throws. It can be used again after either. */
  score(line: Line): Score;
  /** The memory that it holds now. */
  readonly bytes: number;
}

/** A position that some line has passed through, and for each test made there the positions after a fail and a pass. */
interface ScoredPosition {
  readonly value: number;
  tests?: Map<number, readonly [ScoredPosition, ScoredPosition]>;
}

const BYTES_PER_TEST = 400;
const MOST_KEPT_TESTS = 20_000;

/** How many times the budget's memory a position may take, once the start of its scenario has been solved. */
const MEMORY_MARGIN = 4;

/**
 * Scores plays of one scenario. The budget decides only whether the start can be solved. It must not decide more: what
 * a later position costs depends on what the solver remembers from other plays, and a score may not depend on those.
 */
export function createScorer(scenario: Scenario, budget: Budget = DEFAULT_BUDGET): Scorer {
  const optimum = new LazyOptimum(scenario, budget);
  let sequential: LazyOptimum | null = new LazyOptimum({ ...scenario, order: 'sequential' }, budget);
  let sequentialValue: number | null = null;
  let root: ScoredPosition | null = null;
  let keptTests = 0;
  /** Takes over from the start's solver once a position has not fitted the budget. */
  let largerSolver: Solver | null = null;

  function valueAt(solver: Solver, situation: Situation): number {
    const value = largerSolver ? null : withinBudget(() => solver.value(situation));
    if (value !== null) return value;
    largerSolver ??= solverFor(scenario, {
      ...budget,
      positions: Number.POSITIVE_INFINITY,
      bytes: MEMORY_MARGIN * budget.bytes,
    });
    return largerSolver.value(situation);
  }

  function exactSkill({ solver, start }: Optimum, { answers, hired }: Line): number {
    if (!root || keptTests > MOST_KEPT_TESTS) {
      root = { value: start };
      keptTests = 0;
    }
    const position = new Position(scenario);
    let current = root;
    let skill = start;
    for (const { candidate, passed } of answers) {
      let next = current.tests?.get(candidate);
      if (!next) {
        const after = (answer: boolean): ScoredPosition => ({
          value: valueAt(solver, afterTest(position, candidate, answer)),
        });
        next = [after(false), after(true)];
        current.tests ??= new Map();
        current.tests.set(candidate, next);
        keptTests++;
      }
      skill -= lossOf(current.value, next[0].value + scenario.passShare * (next[1].value - next[0].value));
      current = next[Number(passed)];
      position.learn(candidate, passed);
    }
    return skill - lossOf(current.value, position.beliefs[hired].mean);
  }

  /** Only the start's value is needed, so the solver and its memory are released. */
  function sequentialOptimum(): number | null {
    if (sequential && scenario.order === 'free') sequentialValue = sequential.get()?.start ?? null;
    sequential = null;
    return sequentialValue;
  }

  return {
    get bytes(): number {
      return optimum.bytes + (largerSolver?.bytes ?? 0) + (sequential?.bytes ?? 0) + keptTests * BYTES_PER_TEST;
    },
    score(line: Line): Score {
      const end = new Position(scenario, line.answers);
      end.checkCandidate(line.hired);
      const solved = optimum.get();
      const exact = solved && withinBudget(() => exactSkill(solved, line));
      const skill = exact ?? end.beliefs[line.hired].mean;
      const best = solved ? solved.start : sequentialOptimum();
      return {
        skill,
        basis: exact === null ? 'mean' : 'exact',
        rating: best === null ? null : ratingOf(skill, best, scenario),
      };
    },
  };
}

import type { Moves } from '../../model/move.ts';
import { replay } from '../../model/round.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type Budget, DEFAULT_BUDGET, withinBudget } from '../budget.ts';
import { ratingOf } from '../exact/loss.ts';
import { LazyOptimum, type Optimum, solverFor } from '../exact/optimum.ts';
import { earnedAt, type Situation, type Solver } from '../exact/solver.ts';
import { SkillCounter } from './skill-counter.ts';

export interface Score {
  skill: number;
  /** Whether skill comes from exact losses, or is the hires' means less the tests' prices because the optimum is out of reach. */
  basis: 'exact' | 'mean';
  /** Null where testing gains nothing, or where no optimum is in reach to compare with. */
  rating: number | null;
}

export interface Scorer {
  /** Throws for an illegal play, and lets through what `onProgress` throws. It can be used again after either. */
  score(moves: Moves): Score;
  /** The memory that it holds now. */
  readonly bytes: number;
}

const BYTES_PER_MOVE = 400;
const MOST_KEPT_MOVES = 20_000;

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
  let skillCounter: SkillCounter | null = null;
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

  function exactSkill({ solver, start }: Optimum, moves: Moves): number {
    skillCounter ??= new SkillCounter(start, { value: (situation) => valueAt(solver, situation) }, MOST_KEPT_MOVES);
    const counter = skillCounter;
    counter.startRound();
    replay(scenario, [moves], (round, player, move) => counter.count(round.viewOf(player), move));
    return counter.skill;
  }

  /** Only the start's value is needed, so the solver and its memory are released. */
  function sequentialOptimum(): number | null {
    if (sequential && scenario.order === 'free') sequentialValue = sequential.get()?.start ?? null;
    sequential = null;
    return sequentialValue;
  }

  return {
    get bytes(): number {
      return (
        optimum.bytes +
        (largerSolver?.bytes ?? 0) +
        (sequential?.bytes ?? 0) +
        (skillCounter?.keptMoves ?? 0) * BYTES_PER_MOVE
      );
    },
    score(moves: Moves): Score {
      const solved = optimum.get();
      const exact = solved && withinBudget(() => exactSkill(solved, moves));
      const skill = exact ?? earnedAt(replay(scenario, [moves]).viewOf(0));
      const best = solved ? solved.start : sequentialOptimum();
      return {
        skill,
        basis: exact === null ? 'mean' : 'exact',
        rating: best === null ? null : ratingOf(skill, best, scenario),
      };
    },
  };
}

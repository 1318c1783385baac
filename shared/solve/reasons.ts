import type { Move } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import { type IdeaId, ideaOf } from './ideas.ts';
import { bestMove, type Plan, planOf } from './plan.ts';
import type { Solver } from './solver.ts';

/** Why a move lost. A page's sentences take every name and number from the two plans, so they cannot disagree with them. */
export interface Reason {
  /** The idea that the player missed. */
  idea: IdeaId;
  played: Plan;
  better: Plan;
}

/** How many tests in a row a review's plans show both answers to. */
export const PLAN_DEPTH = 2;

export function reasonFor(solver: Solver, position: PositionView, mistake: Move): Reason {
  return {
    idea: ideaOf(solver, position, mistake),
    played: planOf(solver, position, mistake, PLAN_DEPTH),
    better: planOf(solver, position, bestMove(solver, position), PLAN_DEPTH),
  };
}

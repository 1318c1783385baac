import type { Move } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import { type IdeaId, ideaOf } from './ideas.ts';
import { bestMove, type Plan, planOf } from './plan.ts';
import { type Solver, withTests } from './solver.ts';

/** Why a move lost. A page's sentences take every name and number from the two plans, so they cannot disagree with them. */
export interface Reason {
  /** The idea that the player missed. */
  idea: IdeaId;
  played: Plan;
  better: Plan;
  /** For a test that was not worth its price: that price, and what the answer added on average. */
  purchase?: { price: number; gain: number };
}

/** How many tests in a row a review's plans show both answers to. */
export const PLAN_DEPTH = 2;

export function reasonFor(solver: Solver, position: PositionView, mistake: Move): Reason {
  const idea = ideaOf(solver, position, mistake);
  const played = planOf(solver, position, mistake, PLAN_DEPTH);
  const better = planOf(solver, position, bestMove(solver, position), PLAN_DEPTH);
  if (idea !== 'not-worth-the-price') return { idea, played, better };
  const price = position.scenario.testCost;
  const gain = Math.max(0, played.worth + price - solver.value(withTests(position, position.testsLeft - 1)));
  return { idea, played, better, purchase: { price, gain } };
}

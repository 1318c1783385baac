import type { Move } from '../../model/move.ts';
import type { PositionView } from '../../model/position.ts';
import { type Solver, withTests } from '../exact/solver.ts';
import { type IdeaId, ideaOf } from './ideas.ts';
import { bestMove, type StrategyTree, strategyTreeOf } from './strategy-tree.ts';

/** Why a move lost. A page's sentences take every name and number from the two trees, so they cannot disagree with them. */
export interface Reason {
  /** The idea that the player missed. */
  idea: IdeaId;
  played: StrategyTree;
  better: StrategyTree;
  /** For a test that was not worth its price: that price, and what the answer added on average. */
  purchase?: { price: number; gain: number };
}

/** How many tests in a row a review's trees show both answers to. */
export const TREE_DEPTH = 2;

export function reasonFor(solver: Solver, position: PositionView, mistake: Move): Reason {
  const idea = ideaOf(solver, position, mistake);
  const played = strategyTreeOf(solver, position, mistake, TREE_DEPTH);
  const better = strategyTreeOf(solver, position, bestMove(solver, position), TREE_DEPTH);
  if (idea !== 'not-worth-the-price') return { idea, played, better };
  const price = position.scenario.testCost;
  const gain = Math.max(0, played.worth + price - solver.value(withTests(position, position.testsLeft - 1)));
  return { idea, played, better, purchase: { price, gain } };
}

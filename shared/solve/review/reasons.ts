import { hire, type Move } from '../../model/move.ts';
import type { PositionView } from '../../model/position.ts';
import { lossOf } from '../exact/loss.ts';
import { type Solver, worthOf } from '../exact/solver.ts';
import { type Claim, claimsAbout } from './claims.ts';
import type { IdeaId } from './ideas.ts';
import { bestMove, type StrategyTree, strategyTreeOf } from './strategy-tree.ts';

/** Why a move lost. A page's sentences take every name and number from the claims and the two trees. */
export interface Reason {
  /** The idea of the first claim. It is null where no claim holds, and then the trees are the whole reason. */
  idea: IdeaId | null;
  claims: Claim[];
  played: StrategyTree;
  better: StrategyTree;
}

/** How many tests in a row a review's trees show both answers to. */
export const TREE_DEPTH = 2;

/** More claims than this may be true, but are too much to read. */
const MOST_CLAIMS = 2;

/** The best move to name. A team can be hired in any order, and the highest average is the one to start with. */
export function betterMove(solver: Solver, position: PositionView): Move {
  const best = bestMove(solver, position);
  const leader = hire(position.leader());
  if (best.kind === 'test' || !position.canHire(leader.candidate)) return best;
  return lossOf(solver.value(position), worthOf(solver, position, leader)) === 0 ? leader : best;
}

export function reasonFor(
  solver: Solver,
  position: PositionView,
  mistake: Move,
  best: Move = betterMove(solver, position),
): Reason {
  const claims = claimsAbout(solver, position, mistake, best).slice(0, MOST_CLAIMS);
  const [played, better] = [mistake, best].map((move) => strategyTreeOf(solver, position, move, TREE_DEPTH));
  return { idea: claims[0]?.idea ?? null, claims, played, better };
}

/** Every legal move with what it loses, the best first. */
export function rankedMoves(solver: Solver, position: PositionView): { move: Move; loss: number }[] {
  const value = solver.value(position);
  return position
    .legalMoves()
    .map((move) => ({ move, loss: lossOf(value, worthOf(solver, position, move)) }))
    .sort((a, b) => a.loss - b.loss);
}

/** What speaks for a best move: the claims against the closest losing move that has any. A test is set against tests. */
export function claimsFor(solver: Solver, position: PositionView, best: Move): Claim[] {
  for (const { move, loss } of rankedMoves(solver, position)) {
    const claims =
      loss > 0 && (move.kind === 'test' || best.kind === 'hire') ? claimsAbout(solver, position, move, best) : [];
    if (claims.length > 0) return claims.slice(0, MOST_CLAIMS);
  }
  return [];
}

import type { AnsweredMove, Move } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { type Budget, OverBudgetError, withinBudget } from '../solve/budget.ts';
import { LazyOptimum, type Optimum } from '../solve/exact/optimum.ts';
import { type ScoredMove, SkillCounter } from '../solve/review/skill-counter.ts';
import { bestMove } from '../solve/review/strategy-tree.ts';

/** Nobody asks for exact values or skill, so their solvers get a budget that is spent in a second or two. */
export const QUICK_POSITIONS = 1_000_000;
/** A bot that keeps reaching new, hard positions loses its skill figure, so that scoring cannot hold up its play. */
const POSITIONS_IN_ALL = 10_000_000;
const REPORTED_POSITIONS = 2_000;
const MOST_KEPT_MOVES = 100_000;
const LISTED_MISTAKES = 3;

export interface Mistake {
  /** The first round in which it was made. */
  round: number;
  /** The bot's earlier moves in that round. */
  after: AnsweredMove[];
  move: Move;
  better: Move;
  /** The expected payoff that the move gave away. */
  loss: number;
}

/** The costliest different mistakes of both lists. Of equal ones, the earlier comes first. */
export function costliest(earlier: readonly Mistake[], later: readonly Mistake[]): Mistake[] {
  const keyOf = ({ after, move }: Mistake): string => JSON.stringify([after, move]);
  const known = new Set(earlier.map(keyOf));
  const all = [...earlier, ...later.filter((mistake) => !known.has(keyOf(mistake)))];
  return all.sort((a, b) => b.loss - a.loss).slice(0, LISTED_MISTAKES);
}

/** The optimum within the quick budget, or null if it is out of reach. */
export function quickOptimum(scenario: Scenario, budget: Budget): Optimum | null {
  let spent = 0;
  const onProgress = (positions: number): void => {
    budget.onProgress?.(positions);
    spent += REPORTED_POSITIONS;
    if (spent > POSITIONS_IN_ALL) throw new OverBudgetError('Scoring has used up its budget.');
  };
  const positions = Math.min(budget.positions, QUICK_POSITIONS);
  return new LazyOptimum(scenario, { ...budget, positions, onProgress }).get();
}

/** Counts one bot's skill for as long as that is in reach, and lists its costliest mistakes. */
export class MistakeFinder {
  mistakes: Mistake[] = [];
  inReach = true;
  readonly counter: SkillCounter;
  private readonly noted = new Set<ScoredMove>();

  constructor(private readonly optimum: Optimum) {
    this.counter = new SkillCounter(optimum.start, optimum.solver, MOST_KEPT_MOVES);
  }

  /** Each batch lists its own mistakes, so that the list does not depend on which thread played which batch. */
  startBatch(): void {
    this.mistakes = [];
    this.noted.clear();
  }

  /** Takes in a legal move. */
  follow(position: PositionView, move: Move, round: number): void {
    const scored = this.inReach ? withinBudget(() => this.counter.count(position, move)) : null;
    this.inReach = scored !== null;
    if (!scored || scored.loss <= (this.mistakes[LISTED_MISTAKES - 1]?.loss ?? 0) || this.noted.has(scored)) return;
    this.noted.add(scored);
    const better = withinBudget(() => bestMove(this.optimum.solver, position));
    if (!better) return;
    const mistake = { round, after: this.counter.earlierMoves(), move: scored.move, better, loss: scored.loss };
    this.mistakes = costliest(this.mistakes, [mistake]);
  }

  forfeit(position: PositionView): void {
    if (this.inReach) this.counter.forfeit(position);
  }
}

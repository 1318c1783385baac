import type { AnsweredMove, Move } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { type Budget, OverBudgetError, withinBudget } from '../solve/budget.ts';
import { LazyOptimum, lossOf, type Optimum } from '../solve/exact/optimum.ts';
import { earnedAt, prospectOf } from '../solve/exact/solver.ts';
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

interface ScoredPosition {
  value: number;
  moves: Map<number | string, ScoredMove>;
}

interface ScoredMove {
  move: Move;
  loss: number;
  /** The last batch in which the move was made. */
  batch?: number;
  /** How many tests the candidate had passed before this move. The next position shows from it what the answer was. */
  passes: number;
  pass: ScoredPosition;
  fail: ScoredPosition;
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

/** Follows one bot's moves as it makes them. A position is solved once, so a round that was seen before costs little. */
export class SkillScorer {
  /** The skill of the round so far. */
  skill = 0;
  mistakes: Mistake[] = [];
  inReach = true;
  private start: ScoredPosition;
  private keptMoves = 0;
  private batch = 0;
  private readonly line: ScoredMove[] = [];
  private readonly answers: boolean[] = [];

  constructor(private readonly optimum: Optimum) {
    this.start = { value: optimum.start, moves: new Map() };
  }

  /** Each batch lists its own mistakes, so that the list does not depend on which thread played which batch. */
  startBatch(): void {
    this.mistakes = [];
    this.batch++;
  }

  startRound(): void {
    if (this.keptMoves > MOST_KEPT_MOVES) {
      this.start = { value: this.optimum.start, moves: new Map() };
      this.keptMoves = 0;
    }
    this.skill = this.optimum.start;
    this.line.length = 0;
  }

  /** Takes the loss of a legal move off the round's skill. */
  score(position: PositionView, move: Move, round: number): void {
    if (!this.inReach) return;
    const here = this.current(position);
    const { kind, candidate, atLeast } = move;
    const key = atLeast === undefined ? 2 * candidate + +(kind === 'hire') : `${candidate} ${atLeast}`;
    const scored = here.moves.get(key) ?? withinBudget(() => this.solve(here, position, move));
    this.inReach = scored !== null;
    if (!scored) return;
    if (scored.batch !== this.batch) {
      scored.batch = this.batch;
      here.moves.set(key, scored);
      withinBudget(() => this.noteMistake(position, scored, round));
    }
    this.skill -= scored.loss;
    this.line.push(scored);
  }

  /** A forfeit loses all that the position was worth. Counting it so keeps the mean skill an unbiased estimate. */
  forfeit(position: PositionView): void {
    if (this.inReach) this.skill -= earnedAt(position) + this.current(position).value;
  }

  private current({ beliefs }: PositionView): ScoredPosition {
    const made = this.line.length;
    if (made === 0) return this.start;
    const last = this.line[made - 1];
    const passed = beliefs[last.move.candidate].passes > last.passes;
    this.answers[made - 1] = passed;
    return passed ? last.pass : last.fail;
  }

  private noteMistake(position: PositionView, { move, loss }: ScoredMove, round: number): void {
    if (loss <= (this.mistakes[LISTED_MISTAKES - 1]?.loss ?? 0)) return;
    const after = this.line.map(({ move }, i) => ({ ...move, passed: move.kind === 'test' ? this.answers[i] : null }));
    const better = bestMove(this.optimum.solver, position);
    this.mistakes = costliest(this.mistakes, [{ round, after, move, better, loss }]);
  }

  private solve(here: ScoredPosition, position: PositionView, asked: Move): ScoredMove {
    const { solver } = this.optimum;
    const move = position.withBar(asked);
    const { worth, pass, fail } = prospectOf(solver, position.scenario, position, move);
    const loss = lossOf(here.value, worth);
    this.keptMoves++;
    const { passes } = position.beliefs[move.candidate];
    return { move, loss, passes, pass: { value: pass, moves: new Map() }, fail: { value: fail, moves: new Map() } };
  }
}

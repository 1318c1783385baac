import type { AnsweredMove, Move } from '../../model/move.ts';
import type { PositionView } from '../../model/position.ts';
import { lossOf } from '../exact/loss.ts';
import { earnedAt, prospectOf, type Solver } from '../exact/solver.ts';

/** A position that some play has passed through, and the moves that have been made there. */
interface ScoredPosition {
  readonly value: number;
  moves?: Map<number | string, ScoredMove>;
}

export interface ScoredMove {
  readonly move: Move;
  readonly loss: number;
  /** How many tests the candidate had passed before this move. The next position shows from it what the answer was. */
  readonly passes: number;
  readonly pass: ScoredPosition;
  readonly fail: ScoredPosition;
}

/**
 * Works out exact skill, for rooms and tournaments alike: the start's value, less each move's loss. It follows one play
 * at a time. A position is solved once, so a play that was seen before costs little.
 */
export class SkillCounter {
  /** The skill of the play so far. */
  skill = 0;
  keptMoves = 0;
  private root: ScoredPosition;
  private readonly played: ScoredMove[] = [];
  private readonly answers: boolean[] = [];

  constructor(
    start: number,
    private readonly solver: Pick<Solver, 'value'>,
    private readonly mostKeptMoves: number,
  ) {
    this.root = { value: start };
  }

  startRound(): void {
    if (this.keptMoves > this.mostKeptMoves) {
      this.root = { value: this.root.value };
      this.keptMoves = 0;
    }
    this.skill = this.root.value;
    this.played.length = 0;
  }

  /** Takes a move's loss off the skill. It throws for an illegal move, and may throw `OverBudgetError`. */
  count(position: PositionView, move: Move): ScoredMove {
    const here = this.current(position);
    const { kind, candidate, atLeast } = move;
    const key = atLeast === undefined ? 2 * candidate + Number(kind === 'hire') : `${candidate} ${atLeast}`;
    let scored = here.moves?.get(key);
    if (!scored) {
      const refusal = position.refusal(move);
      if (refusal) throw refusal;
      scored = this.solve(here, position, position.withBar(move));
      here.moves ??= new Map();
      here.moves.set(key, scored);
      this.keptMoves++;
    }
    this.skill -= scored.loss;
    this.played.push(scored);
    return scored;
  }

  /** A forfeit loses all that the position was worth. Counting it so keeps the mean skill an unbiased estimate. */
  forfeit(position: PositionView): void {
    this.skill -= earnedAt(position) + this.current(position).value;
  }

  /** The moves before the one that was counted last. */
  earlierMoves(): AnsweredMove[] {
    return this.played
      .slice(0, -1)
      .map(({ move }, i) => ({ ...move, passed: move.kind === 'test' ? this.answers[i] : null }));
  }

  private current({ beliefs }: PositionView): ScoredPosition {
    const made = this.played.length;
    if (made === 0) return this.root;
    const last = this.played[made - 1];
    const passed = beliefs[last.move.candidate].passes > last.passes;
    this.answers[made - 1] = passed;
    return passed ? last.pass : last.fail;
  }

  private solve(here: ScoredPosition, position: PositionView, move: Move): ScoredMove {
    const { worth, pass, fail } = prospectOf(this.solver, position.scenario, position, move);
    const { passes } = position.beliefs[move.candidate];
    return { move, loss: lossOf(here.value, worth), passes, pass: { value: pass }, fail: { value: fail } };
  }
}

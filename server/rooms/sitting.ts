import type { BotId } from '../../shared/bots/catalogue.ts';
import type { Answer, Move } from '../../shared/model/move.ts';
import type { Position } from '../../shared/model/position.ts';
import type { Mode } from '../../shared/protocol/views.ts';
import type { Draw } from '../oracle/draw.ts';
import type { Moved } from './facts.ts';
import type { Game } from './plan.ts';

/** A hidden draw and those who play it. */
export interface Pool {
  draw: Draw;
  game: Game;
  group: number;
  plays: Play[];
}

/** One player's part in a round. */
export class Play {
  readonly answers: Answer[] = [];
  readonly times: number[] = [];
  hired: number | null = null;
  timedOut = false;

  constructor(
    readonly sitting: Sitting,
    readonly pool: Pool,
    /** Negative for a built-in bot. */
    readonly seat: number,
    readonly bot: BotId | null,
    readonly position: Position,
    private readonly dealtAt: number,
  ) {}

  get moves(): number {
    return this.times.length;
  }

  /** The fact that this move would be. A test asks the oracle, and throws if it is illegal. */
  factOf({ kind, candidate }: Move, at: number): Moved {
    const { position, seat, moves: move } = this;
    position.checkCandidate(candidate);
    const passed = kind === 'test' ? this.pool.draw.answer(position, candidate) : undefined;
    return { type: kind, round: this.sitting.round, seat, move, candidate, at, passed };
  }

  /** The hire that the clock makes. */
  forcedHire(candidate: number, at: number): Moved {
    return { ...this.factOf({ kind: 'hire', candidate }, at), timedOut: true };
  }

  note({ type, candidate, passed, timedOut, at }: Moved): void {
    this.times.push(Math.max(0, at - this.dealtAt));
    if (type === 'test') {
      this.answers.push({ candidate, passed: passed === true });
    } else {
      this.hired = candidate;
      this.timedOut = timedOut === true;
    }
  }
}

/** A round being played by seats that are revealed together: a whole room, or one student's homework. */
export interface Sitting {
  readonly round: number;
  readonly mode: Mode;
  /** The seat whose homework this is, or 0. */
  readonly owner: number;
  readonly pools: readonly Pool[];
  /** The people's plays, by seat. */
  readonly plays: ReadonlyMap<number, Play>;
  /** How many of those have not hired. */
  readonly playing: number;
  /** Everyone has hired. */
  readonly finished: boolean;

  /** The fact for a legal move; throws for any other. It changes nothing. */
  decide(play: Play, move: Move, at: number): Moved;
  /** Returns the plays whose holders can see the move. */
  apply(fact: Moved): readonly Play[];
  /** The hires that the clock makes now, or all that are missing if `ending`. Apply each before taking the next. */
  forcedHires(at: number, removed: ReadonlySet<number>, ending: boolean): Iterable<Moved>;
  extend(extraMs: number, seat: number | null): void;
  /** A play's deadline or, for null, the round's common one. */
  deadline(play: Play | null): number | null;
  /** No deadline comes before this time. */
  nextDeadline(): number;
}

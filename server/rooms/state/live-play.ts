import type { BotId } from '../../../shared/bots/catalogue.ts';
import { type AnsweredMove, answeredMove, type Move } from '../../../shared/model/move.ts';
import type { PositionView } from '../../../shared/model/position.ts';
import type { Round } from '../../../shared/model/round.ts';
import type { Draw } from '../../oracle/draw.ts';
import type { Moved } from './facts.ts';
import type { Game } from './plan.ts';

/** A hidden draw and everyone who plays on it. */
export interface LiveDraw {
  draw: Draw;
  game: Game;
  group: number;
  plays: LivePlay[];
}

/** One `Round` and its players in turn order. Someone who plays alone has a table of their own. */
export interface LiveTable {
  /** Counts from 1. */
  number: number;
  round: Round;
  plays: LivePlay[];
}

/** Keeps the deadlines of one round of a room. All times are on the room's own clock. */
export interface Timer {
  /** Whether it times each turn at a table, where the others wait for whoever is to move. */
  readonly byTurn: boolean;
  /** Starts the clock for a play. `allowanceMs` is the standing extra time of its seat. */
  add(play: LivePlay, allowanceMs: number): void;
  noteMove(play: LivePlay, at: number): void;
  /** Adds time for one seat or, for null, for everyone. */
  extend(extraMs: number, seat: number | null): void;
  /** Whether a play or, for null, the round has a limit that time could be added to. */
  hasLimit(play: LivePlay | null): boolean;
  /** The deadline that a play's page counts down to or, for null, the round's common one. Null if there is none. */
  deadline(play: LivePlay | null): number | null;
  /** No deadline comes before this time. */
  nextDeadline(): number;
  /** The plays for which the clock must move now, or all if `ending`. Make each move before taking the next play. */
  overdue(at: number, inactiveSeats: ReadonlySet<number>, ending: boolean): Iterable<LivePlay>;
  /** Whether someone who comes at this time, with this limit for a round and this allowance, can still take part. */
  admitsLate(at: number, limitMs: number | null, allowanceMs: number): boolean;
}

/** What the plays of one round of a room have in common. */
export interface RoundOfRoom {
  /** Counts from 1. */
  readonly number: number;
  /** The seat whose homework this is, or `WHOLE_ROOM`. */
  readonly owner: number;
  /** How many of the owner's plays of this round were voided before this one. It is undefined for none. */
  readonly attempt?: number;
  readonly timer: Timer;
}

/** One player's part in a round of a room. The rules are in its table's `Round`. This adds who plays, and when. */
export class LivePlay {
  /** The player's number in the `Round`. */
  readonly player: number;
  /** Milliseconds from the play's start to each move. */
  readonly times: number[] = [];
  /** How many hires the clock has made. Once it has made one, it makes all that are left. */
  clockHires = 0;
  /** In a market, the time since which the player has had no connection, or null while they have one. */
  offlineSince: number | null = null;

  constructor(
    readonly round: RoundOfRoom,
    readonly table: LiveTable,
    readonly liveDraw: LiveDraw,
    /** A built-in bot has a negative number here, as in a stored move. */
    readonly seat: number,
    readonly bot: BotId | null,
    private readonly startedAt: number,
  ) {
    this.player = table.plays.push(this) - 1;
    liveDraw.plays.push(this);
  }

  get position(): PositionView {
    return this.table.round.viewOf(this.player);
  }

  get moves(): readonly AnsweredMove[] {
    return this.table.round.movesOf(this.player);
  }

  get finished(): boolean {
    return this.position.finished;
  }

  get timedOut(): boolean {
    return this.clockHires > 0;
  }

  get isToMove(): boolean {
    return this.table.round.toMove === this.player;
  }

  /** The fact that this move would be, with the draw's answer. It changes nothing, and throws if the move is refused. */
  factOf(move: Move, at: number): Moved {
    const { kind, candidate, atLeast, passed } = this.liveDraw.draw.answer(this.table.round, this.player, move);
    const { round, seat, moves } = this;
    const { number, attempt } = round;
    return {
      type: kind,
      round: number,
      attempt,
      seat,
      move: moves.length,
      candidate,
      atLeast,
      at,
      passed: passed ?? undefined,
    };
  }

  /** The fact for the move that the clock makes. */
  clockFact(at: number): Moved {
    return { ...this.factOf(this.table.round.clockMove(this.player), at), timedOut: true };
  }

  apply({ type, candidate, atLeast, passed, timedOut, at }: Moved): void {
    this.table.round.apply(this.player, answeredMove(type, candidate, atLeast, passed ?? null));
    this.times.push(Math.max(0, at - this.startedAt));
    if (timedOut) this.clockHires++;
    this.round.timer.noteMove(this, at);
  }
}

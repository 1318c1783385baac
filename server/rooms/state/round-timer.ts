import type { LivePlay, Timer } from './live-play.ts';

/** Someone who joins late is let into the round if this much time is left, or half of a shorter limit. */
const WORTH_JOINING_MS = 10_000;

/** One time limit for all of a play's moves. It is for seats that play side by side, each at their own pace. */
export class RoundTimer implements Timer {
  readonly byTurn = false;
  private readonly unfinished = new Map<number, LivePlay>();
  private readonly extraMs = new Map<number, number>();
  /** No deadline is earlier than this. It saves looking at every play after every move. */
  private earliest = Number.POSITIVE_INFINITY;

  constructor(
    /** The round's start. Time that is added for everyone moves it later. */
    private countsFrom: number,
    /** The longest limit among the round's groups. */
    private readonly commonLimitMs: number | null,
    /** Whether other seats wait for this round's reveal. */
    private readonly othersWait: boolean,
  ) {}

  add(play: LivePlay, allowanceMs: number): void {
    this.unfinished.set(play.seat, play);
    if (allowanceMs > 0) this.extraMs.set(play.seat, allowanceMs);
    this.earliest = Math.min(this.earliest, this.deadline(play) ?? this.earliest);
  }

  noteMove(play: LivePlay): void {
    if (play.finished) this.unfinished.delete(play.seat);
  }

  extend(extraMs: number, seat: number | null): void {
    if (seat === null) this.countsFrom += extraMs;
    else this.extraMs.set(seat, (this.extraMs.get(seat) ?? 0) + extraMs);
  }

  hasLimit(play: LivePlay | null): boolean {
    return this.deadline(play) !== null;
  }

  deadline(play: LivePlay | null): number | null {
    if (!play) return this.commonLimitMs === null ? null : this.countsFrom + this.commonLimitMs;
    const { limitMs } = play.liveDraw.game;
    return limitMs === null || play.finished ? null : this.countsFrom + limitMs + (this.extraMs.get(play.seat) ?? 0);
  }

  nextDeadline(): number {
    return this.unfinished.size === 0 ? Number.POSITIVE_INFINITY : this.earliest;
  }

  *overdue(at: number, inactiveSeats: ReadonlySet<number>, ending: boolean): Iterable<LivePlay> {
    // A removed seat keeps its position in case it is readmitted, but the others do not wait for it.
    let removed = 0;
    for (const seat of inactiveSeats) if (this.unfinished.has(seat)) removed++;
    const all = ending || (this.othersWait && removed === this.unfinished.size);
    if (!all && at < this.earliest) return;
    this.earliest = Number.POSITIVE_INFINITY;
    for (const play of this.unfinished.values()) {
      const deadline = this.deadline(play) ?? Number.POSITIVE_INFINITY;
      if (!all && at < deadline) this.earliest = Math.min(this.earliest, deadline);
      else while (!play.finished) yield play;
    }
  }

  admitsLate(at: number, limitMs: number | null, allowanceMs: number): boolean {
    if (this.unfinished.size === 0) return false;
    return limitMs === null || this.countsFrom + limitMs + allowanceMs - at >= Math.min(WORTH_JOINING_MS, limitMs / 2);
  }
}

import type { LivePlay, LiveTable, Timer } from './live-play.ts';

/** A short limit is meant for people, and must not cut off a bot that is waiting for a busy solver. */
const SHORTEST_BOT_TURN_MS = 10_000;

/** A table waits this long for a firm without a connection, which is enough for a phone to reconnect. */
const OFFLINE_TURN_MS = 20_000;

/** A time limit for each turn. It is for markets, where a whole table waits for the firm that is to move. */
export class TurnTimer implements Timer {
  readonly byTurn = true;
  /** For each table that is still playing, when its turn began. Time that is added for everyone moves it later. */
  private readonly turnCountsFrom = new Map<LiveTable, number>();
  /** For each seat, the time that is added to every one of its turns. */
  private readonly extraMs = new Map<number, number>();

  constructor(private readonly startedAt: number) {}

  add(play: LivePlay, allowanceMs: number): void {
    this.turnCountsFrom.set(play.table, this.startedAt);
    this.extraMs.set(play.seat, allowanceMs);
  }

  noteMove({ table }: LivePlay, at: number): void {
    if (table.round.toMove === null) this.turnCountsFrom.delete(table);
    else this.turnCountsFrom.set(table, at);
  }

  extend(extraMs: number, seat: number | null): void {
    if (seat !== null) this.extraMs.set(seat, (this.extraMs.get(seat) ?? 0) + extraMs);
    else for (const [table, from] of this.turnCountsFrom) this.turnCountsFrom.set(table, from + extraMs);
  }

  hasLimit(): boolean {
    return true;
  }

  deadline(play: LivePlay | null): number | null {
    return play && (this.turnAt(play.table)?.endsAt ?? null);
  }

  nextDeadline(): number {
    let earliest = Number.POSITIVE_INFINITY;
    for (const table of this.turnCountsFrom.keys())
      earliest = Math.min(earliest, this.turnAt(table)?.endsAt ?? earliest);
    return earliest;
  }

  *overdue(at: number, inactiveSeats: ReadonlySet<number>, ending: boolean): Iterable<LivePlay> {
    for (const table of this.turnCountsFrom.keys()) {
      for (let turn = this.turnAt(table); turn; turn = this.turnAt(table)) {
        const { mover, endsAt } = turn;
        if (!ending && at < endsAt && !mover.timedOut && !inactiveSeats.has(mover.seat)) break;
        yield mover;
      }
    }
  }

  /** The tables are set when the round starts. */
  admitsLate(): boolean {
    return false;
  }

  private turnAt(table: LiveTable): { mover: LivePlay; endsAt: number } | null {
    const from = this.turnCountsFrom.get(table);
    if (from === undefined || table.round.toMove === null) return null;
    const mover = table.plays[table.round.toMove];
    const limitMs = Math.max(mover.liveDraw.game.limitMs ?? 0, mover.bot ? SHORTEST_BOT_TURN_MS : 0);
    const givesUpAt =
      mover.offlineSince === null ? from + limitMs : Math.max(from, mover.offlineSince) + OFFLINE_TURN_MS;
    return { mover, endsAt: Math.min(from + limitMs, givesUpAt) + (this.extraMs.get(mover.seat) ?? 0) };
  }
}

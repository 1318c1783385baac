import type { ClockRow, Store } from '../../store/store.ts';
import type { Moment } from '../state/room.ts';

export const BEAT_MS = 1_000;
/** A longer silence means that no server could take moves, and is given back to the players. */
const GAP_MS = 2_500;

/**
 * The clock that deadlines count on: wall time, less all the time in which no server could write.
 * One stored number thus gives every room back a crash, a database outage or a closed laptop lid.
 */
export class PlayClock {
  private constructor(
    private readonly store: Store,
    private latest: ClockRow,
  ) {}

  /** A server that has its store to itself knows that all time since the last beat was lost. */
  static async start(store: Store, alone: boolean): Promise<PlayClock> {
    return new PlayClock(store, await store.beat(Date.now(), alone ? 0 : GAP_MS));
  }

  now(): Moment {
    const wall = Date.now();
    return { wall, play: Math.min(wall, this.latest.aliveAt + GAP_MS) - this.latest.lostMs };
  }

  /** Whether the store has taken a write lately. */
  isBeating(): boolean {
    return Date.now() - this.latest.aliveAt < 2 * GAP_MS;
  }

  /** Resolves to whether time was given back. */
  async beat(): Promise<boolean> {
    const { lostMs } = this.latest;
    this.latest = await this.store.beat(Date.now(), GAP_MS);
    return this.latest.lostMs > lostMs;
  }
}

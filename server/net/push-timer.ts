import type { Room } from '../rooms/state/room.ts';
import { SMALL_ROOM } from '../rooms/views/common.ts';

/** How long news of a move may wait. It is often overtaken in that time, by a reveal or by further moves. */
export const SHORTEST_GAP_MS = 250;

/**
 * Decides when a group of sockets is next brought up to date. In a large room the gaps grow with its size, so that the
 * cost for each seat stays flat.
 */
export class PushTimer {
  private pushedAt = Number.NEGATIVE_INFINITY;
  private revision = 0;
  /** When the oldest change that has not been pushed was first seen. */
  private behindSince: number | null = null;
  private dueAt = 0;
  private timer: NodeJS.Timeout | null = null;
  private firesAt = 0;

  constructor(
    private readonly msPerSeat: number,
    private readonly onDue: () => void,
  ) {}

  /** Whether a change should be pushed now. If not, `onDue` is called when it should. */
  isDue({ seats, revision }: Room, now: number): boolean {
    this.behindSince ??= now;
    const gap = seats.count <= SMALL_ROOM ? 0 : Math.max(SHORTEST_GAP_MS, seats.count * this.msPerSeat);
    const onlyMoves = revision === this.revision;
    this.dueAt = Math.max(this.pushedAt + gap, onlyMoves ? this.behindSince + SHORTEST_GAP_MS : 0);
    if (now >= this.dueAt) return true;
    this.wait();
    return false;
  }

  notePushed({ revision }: Room, now: number): void {
    this.pushedAt = now;
    this.revision = revision;
    this.behindSince = null;
  }

  private wait(): void {
    if (this.timer && this.firesAt <= this.dueAt) return;
    if (this.timer) clearTimeout(this.timer);
    this.firesAt = this.dueAt;
    this.timer = setTimeout(() => this.fire(), this.dueAt - Date.now() + 1).unref();
  }

  private fire(): void {
    this.timer = null;
    if (this.behindSince === null) return;
    if (Date.now() < this.dueAt) this.wait();
    else this.onDue();
  }
}

import { setImmediate } from 'node:timers/promises';
import type { RoomRow, Store } from '../store/store.ts';
import { type Created, decodeFact } from './facts.ts';
import { Room } from './room.ts';

export interface CachedRoom {
  room: Room;
  /** The room's row as stored, or null until its first commit. */
  row: RoomRow | null;
  usedAt: number;
}

/** Facts read at a time. Other rooms are served between pages. */
const PAGE = 2_000;
const IDLE_MS = 60_000;
const MOST_IDLE_ROOMS = 500;

/** Rooms in memory. Any of them can be dropped at any time, and is then folded again from its facts. */
export class RoomCache {
  private readonly rooms = new Map<string, CachedRoom>();
  private readonly loading = new Map<string, Promise<boolean>>();

  constructor(private readonly store: Store) {}

  get size(): number {
    return this.rooms.size;
  }

  get(code: string): CachedRoom | undefined {
    return this.rooms.get(code);
  }

  add(room: Room, row: RoomRow | null): void {
    this.rooms.set(room.code, { room, row, usedAt: Date.now() });
  }

  drop(code: string): void {
    this.rooms.delete(code);
  }

  /** Resolves to whether the room exists. */
  load(code: string): Promise<boolean> {
    let loading = this.loading.get(code);
    if (!loading) {
      loading = this.fold(code).finally(() => this.loading.delete(code));
      this.loading.set(code, loading);
    }
    return loading;
  }

  /** Drops the rooms that no socket watches and nobody has used lately. */
  trim(isWatched: (code: string) => boolean): void {
    const idle = [...this.rooms.values()].filter(({ room }) => !isWatched(room.code));
    idle.sort((a, b) => b.usedAt - a.usedAt);
    idle.forEach(({ room, usedAt }, i) => {
      if (i >= MOST_IDLE_ROOMS || usedAt < Date.now() - IDLE_MS) this.drop(room.code);
    });
  }

  private async fold(code: string): Promise<boolean> {
    const row = await this.store.readRoom(code);
    const [first] = row ? await this.store.readFacts(code, 0, 1) : [];
    if (!first) return false;
    const room = new Room(code, decodeFact(first) as Created);
    for (;;) {
      const page = await this.store.readFacts(code, room.seq, PAGE);
      for (const stored of page) room.apply(decodeFact(stored));
      if (page.length < PAGE) break;
      await setImmediate();
    }
    this.add(room, row);
    return true;
  }
}

import { setImmediate } from 'node:timers/promises';
import { PAGE, type RoomRow, type Store, type StoredFact } from '../../store/store.ts';
import { newRoom } from '../policies/index.ts';
import { type Created, decodeFact } from '../state/facts.ts';
import type { Room } from '../state/room.ts';

export class CachedRoom {
  usedAt = Date.now();

  constructor(
    readonly room: Room,
    /** The room's row as stored, or null until its first commit. */
    public row: RoomRow | null,
  ) {}

  /** Takes in facts that are already in the store. */
  applyStored(facts: readonly StoredFact[]): void {
    for (const stored of facts) this.room.apply(decodeFact(stored), stored.body.length);
  }
}

const IDLE_MS = 60_000;
const MOST_IDLE_ROOMS = 500;

/** The rooms in memory. Any of them can be dropped at any time, and is then built again from its facts. */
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

  /** Adds a room that is not stored yet. Its first commit stores it. */
  addNew(code: string, created: Created): void {
    this.rooms.set(code, new CachedRoom(newRoom(code, created), null));
  }

  drop(code: string): void {
    this.rooms.delete(code);
  }

  /** Resolves to whether the room exists. */
  load(code: string): Promise<boolean> {
    let loading = this.loading.get(code);
    if (!loading) {
      loading = this.build(code).finally(() => this.loading.delete(code));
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

  private async build(code: string): Promise<boolean> {
    const row = await this.store.readRoom(code);
    const [first] = row ? await this.store.readFacts(code, 0, 1) : [];
    if (!first) return false;
    const cached = new CachedRoom(newRoom(code, decodeFact(first) as Created), row);
    await this.readOn(cached);
    this.rooms.set(code, cached);
    return true;
  }

  /** Takes in all of the room's stored facts that it does not have yet, and serves other rooms between two pages. It takes no lock. */
  async readOn(cached: CachedRoom): Promise<void> {
    for (;;) {
      const page = await this.store.readFacts(cached.room.code, cached.room.seq, PAGE.facts, PAGE.bytes);
      cached.applyStored(page);
      if (page.length === 0) return;
      await setImmediate();
    }
  }
}

import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import type { SolverThreads } from '../analysis/solver-threads.ts';
import { hashToken, newSecret } from '../secrets.ts';
import type { Cursors, Store } from '../store/store.ts';
import { BEAT_MS, type PlayClock } from './clock.ts';
import { Errands } from './errands.ts';
import type { Created } from './facts.ts';
import { type Action, Ledger } from './ledger.ts';
import { type Moment, Room } from './room.ts';
import { RoomCache } from './room-cache.ts';
import type { Settings } from './settings.ts';
import { newRoomCode, personalPass, projectorTokenOf, tokenFor } from './tokens.ts';

export interface RoomsOptions {
  store: Store;
  clock: PlayClock;
  solvers: SolverThreads;
  log: Logger;
  keepMs: number;
  maxRooms: number;
}

interface RoomsEvents {
  /** The room's state is durable and may be shown. `wrote` says that this server changed it. */
  settled: [room: Room, now: Moment, wrote: boolean];
  /** Every deadline has moved. */
  'time-returned': [];
}

const DUE_POLL_MS = 100;
/** A change made on another server is normally announced. This poll finds those whose announcement was lost. */
const CATCH_UP_MS = 1_000;
const EXPIRY_MS = 60_000;

/** All rooms of one server: runs their commands, fires their deadlines, and expires them. */
export class Rooms extends EventEmitter<RoomsEvents> {
  /** The rooms that have a socket on this server. They stay in memory and up to date. */
  readonly watched = new Set<string>();
  private readonly cache: RoomCache;
  private readonly ledger: Ledger;
  private readonly visiting = new Set<string>();
  /** Rooms whose visit the store refused. */
  private readonly owed = new Set<string>();
  private readonly stopping = new AbortController();
  private readonly chores: Promise<void>[];
  private stored = 0;

  constructor(private readonly options: RoomsOptions) {
    super();
    const { store, clock, solvers, log } = options;
    const errands = new Errands(solvers, (code, action) => this.run(code, action), log);
    this.cache = new RoomCache(store);
    this.ledger = new Ledger(store, this.cache, clock, log, (room, now, wrote, overdue) => {
      // Errands fall to the server that caused them, or to any once they are overdue.
      if ((wrote || overdue) && !room.deleted && !this.stopping.signal.aborted) errands.startFor(room);
      this.emit('settled', room, now, wrote);
      room.touched.clear();
    });
    this.chores = [
      this.every(BEAT_MS, async () => (await clock.beat()) && this.emit('time-returned')),
      this.every(DUE_POLL_MS, () => this.visitDueRooms()),
      this.every(CATCH_UP_MS, () => this.catchUp()),
      this.every(EXPIRY_MS, () => this.expire()),
    ];
  }

  get inMemory(): number {
    return this.cache.size;
  }

  run<Result>(code: string, action: Action<Result>): Promise<Result> {
    if (!this.stopping.signal.aborted) return this.ledger.run(code, action);
    return Promise.reject(new ShortlistError('unavailable', 'The server is shutting down. Try again shortly.'));
  }

  /** Brings a room up to date with the store and the clock. Listeners hear of it as of any command. */
  visit(code: string): void {
    if (this.visiting.has(code)) return;
    this.visiting.add(code);
    this.run(code, () => this.visiting.delete(code)).catch((error) => {
      this.visiting.delete(code);
      if (!(error instanceof ShortlistError)) this.options.log.error({ err: error, room: code }, 'a room failed');
      else if (error.code === 'unavailable' && this.watched.has(code)) this.owed.add(code);
    });
  }

  async create<Result>(
    settings: Settings,
    action: (room: Room, now: Moment, hostToken: string) => Result,
  ): Promise<Result> {
    const { store, maxRooms, solvers } = this.options;
    const isTaken = async (code: string): Promise<boolean> => !!(await store.readRoom(code)) || !!this.cache.get(code);
    let code = newRoomCode();
    try {
      if (this.stored >= maxRooms) this.stored = await store.countRooms();
      while (await isTaken(code)) code = newRoomCode();
    } catch (error) {
      throw this.ledger.unavailable(error);
    }
    if (this.stored >= maxRooms)
      throw new ShortlistError('room_full', `This server holds its limit of ${maxRooms} rooms.`);
    this.stored++;
    const hostToken = tokenFor(code, newSecret());
    const created: Created = {
      type: 'created',
      settings,
      salt: newSecret(),
      hostHash: hashToken(hostToken),
      projectorHash: hashToken(projectorTokenOf(hostToken)),
      passHashes: settings.roster?.students.map((_, i) => hashToken(personalPass(hostToken, i))) ?? [],
    };
    const room = new Room(code, created);
    room.unsaved.push(created);
    this.cache.add(room, null);
    const result = await this.run(code, (current, now) => action(current, now, hostToken));
    // Solving starts while people join, so that the first reveal need not wait for it.
    if (room.plan.mode(1) === 'solo') solvers.warmUp(room.plan.game(1, 0).text, settings.bots);
    return result;
  }

  /** Refuses new commands, and resolves when those already taken are answered. */
  async close(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.chores);
    await this.ledger.drain();
  }

  private async every(intervalMs: number, chore: () => Promise<unknown>): Promise<void> {
    const { signal } = this.stopping;
    for (let failing = false; !signal.aborted; ) {
      try {
        await chore();
        failing = false;
      } catch (error) {
        if (!failing) this.options.log.error({ cause: messageOf(error) }, 'the store failed');
        failing = true;
      }
      await sleep(intervalMs, undefined, { signal }).catch(() => {});
    }
  }

  private async visitDueRooms(): Promise<void> {
    for (const code of await this.options.store.dueRooms(Date.now())) this.visit(code);
  }

  private async catchUp(): Promise<void> {
    this.cache.trim((code) => this.watched.has(code));
    const cursors: Cursors = new Map();
    for (const code of this.watched) {
      const cached = this.cache.get(code);
      if (cached && !this.owed.has(code)) cursors.set(code, cached.room.seq);
      else this.visit(code);
    }
    this.owed.clear();
    if (cursors.size > 0) for (const code of await this.options.store.roomsAhead(cursors)) this.visit(code);
  }

  private async expire(): Promise<void> {
    const { store, keepMs, log } = this.options;
    for (const code of await store.expire(Date.now() - keepMs)) {
      await this.run(code, (room) => Object.assign(room, { deleted: true }));
      log.info({ room: code }, 'room expired');
    }
    this.stored = await store.countRooms();
  }
}

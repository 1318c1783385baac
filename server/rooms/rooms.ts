import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import type { SolverThreads } from '../analysis/solver-threads.ts';
import { hashToken, newSecret } from '../secrets.ts';
import type { Cursors, Store } from '../store/store.ts';
import { replaceHost, wasIssued } from './access/reissue.ts';
import { codeOfToken, newRoomCode, tokenFor } from './access/tokens.ts';
import { createdFact } from './actions/create.ts';
import { hideMissingRoom, holderOf, isKnownToken, unknownToken } from './actions/roles.ts';
import { BackgroundJobs } from './jobs/background-jobs.ts';
import { QuickReveals } from './jobs/quick-reveals.ts';
import { policyOf, startIfWatched } from './policies/index.ts';
import type { Moment, Room } from './state/room.ts';
import type { Read, RoomEdit, Write } from './state/room-edit.ts';
import type { Settings } from './state/settings.ts';
import type { StoreLimit } from './state/stored-sizes.ts';
import { CommitQueue, type SettledRoom } from './storage/commit-queue.ts';
import { BEAT_MS, type PlayClock } from './storage/play-clock.ts';
import type { BatchContext, Command } from './storage/room-batch.ts';
import { RoomCache } from './storage/room-cache.ts';
import type { Viewer } from './views/common.ts';

export interface RoomsOptions {
  store: Store;
  clock: PlayClock;
  solvers: SolverThreads;
  log: Logger;
  keepMs: number;
  maxRooms: number;
}

interface RoomsEvents {
  /** Follows every read and write of a room, once the answers have gone out. */
  settled: [settled: SettledRoom];
  /** Time in which no server could take moves was given back, so every deadline has moved. */
  'time-returned': [];
}

const DUE_POLL_MS = 100;
/** A change made on another server is normally announced. This poll finds those whose announcement was lost. */
const CATCH_UP_MS = 1_000;
const EXPIRY_MS = 60_000;
const TOUCH_MS = 3_600_000;

/** All rooms of one server. It runs their reads and writes, acts on their deadlines, and expires them. */
export class Rooms extends EventEmitter<RoomsEvents> {
  /** The rooms that have a socket on this server. They stay in memory and up to date. */
  readonly watched = new Set<string>();
  private readonly cache: RoomCache;
  private readonly queue: CommitQueue;
  private readonly jobs: BackgroundJobs;
  private readonly refreshing = new Set<string>();
  /** Watched rooms that could not be refreshed because the store was away. */
  private readonly toRefreshAgain = new Set<string>();
  /** Rooms whose due time has passed, and for which a write is already queued. */
  private readonly due = new Set<string>();
  private readonly stopping = new AbortController();
  private readonly loops: Promise<void>[];
  private readonly touchMs: number;
  private storedRooms = 0;

  constructor(private readonly options: RoomsOptions) {
    super();
    const { store, clock, solvers, log } = options;
    this.jobs = new BackgroundJobs(solvers, (code, write) => this.write(code, write), log);
    this.cache = new RoomCache(store);
    this.touchMs = Math.min(TOUCH_MS, options.keepMs / 10);
    const revealer = new QuickReveals();
    const context: BatchContext = {
      touchMs: this.touchMs,
      isWatched: (code) => this.watched.has(code),
      revealAtOnce: (edit) => revealer.revealIn(edit),
    };
    this.queue = new CommitQueue(store, this.cache, clock, log, context, (settled) => this.settle(settled));
    this.loops = [
      this.every(BEAT_MS, async () => (await clock.beat()) && this.emit('time-returned')),
      this.every(DUE_POLL_MS, () => this.actOnDueRooms()),
      this.every(CATCH_UP_MS, () => this.catchUp()),
      this.every(EXPIRY_MS, () => this.expire()),
    ];
  }

  get inMemory(): number {
    return this.cache.size;
  }

  /** Looks at a room as it is stored, without taking its lock. */
  read<Result>(code: string, read: Read<Result>): Promise<Result> {
    return new Promise((resolve, reject) => this.enqueue(code, { read, resolve, reject }));
  }

  /** Changes a room, and resolves once the change is stored. `author` is the id of the socket that asked for it.
   * `limit` is what a request may store; the server's own writes have none. */
  write<Result>(
    code: string,
    write: Write<Result>,
    author: string | null = null,
    limit: StoreLimit | null = null,
  ): Promise<Result> {
    return new Promise((resolve, reject) => this.enqueue(code, { write, author, limit, resolve, reject }));
  }

  /** Reads a room as whoever holds this token. A host token that was issued again takes effect here, on its first use. */
  async readAs<Result>(token: string, read: (room: Room, holder: Viewer, now: Moment) => Result): Promise<Result> {
    const code = codeOfToken(token);
    const tokenHash = hashToken(token);
    const found = await this.read(code, (room, now) =>
      isKnownToken(room, tokenHash) ? { result: read(room, holderOf(room, tokenHash), now) } : { room },
    ).catch(hideMissingRoom(unknownToken()));
    if (!found.room) return found.result;
    const issued = await wasIssued(this.options.store, found.room, token).catch((error) => {
      throw this.queue.unavailable(error);
    });
    if (!issued) throw unknownToken();
    await this.write(code, (edit) => replaceHost(edit, token));
    return this.read(code, (room, now) => read(room, holderOf(room, tokenHash), now));
  }

  /** Brings a room up to date with the store, so that `settled` is emitted for it. */
  refresh(code: string): void {
    if (this.refreshing.has(code)) return;
    this.refreshing.add(code);
    this.read(code, () => this.refreshing.delete(code)).catch((error) => {
      this.refreshing.delete(code);
      this.noteFailure(code, error);
    });
  }

  /** Stores a new room. `first` runs in the same commit. */
  async create<Result>(settings: Settings, first: (edit: RoomEdit, hostToken: string) => Result): Promise<Result> {
    const { store, maxRooms, solvers } = this.options;
    const isTaken = async (code: string): Promise<boolean> =>
      (await store.readFacts(code, 0, 1)).length > 0 || !!this.cache.get(code);
    let code = newRoomCode();
    try {
      if (this.storedRooms >= maxRooms) this.storedRooms = await store.countRooms();
      while (await isTaken(code)) code = newRoomCode();
    } catch (error) {
      throw this.queue.unavailable(error);
    }
    if (this.storedRooms >= maxRooms)
      throw new ShortlistError('room_full', `This server holds its limit of ${maxRooms} rooms.`);
    this.storedRooms++;
    const hostToken = tokenFor(code, newSecret());
    this.cache.addNew(code, createdFact(settings, hostToken));
    const { result, plan } = await this.write(code, (edit) => ({
      result: first(edit, hostToken),
      plan: edit.room.plan,
    }));
    // Solving starts while people join, so that the first reveal need not wait for it. A deal takes no time to solve.
    if (plan.mode(1) === 'solo' && !settings.deals) solvers.warmUp(code, plan.game(1, 0).text, settings.bots);
    return result;
  }

  /** Refuses new commands, and resolves when those already taken are answered. */
  async close(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.loops);
    await this.queue.drain();
  }

  private enqueue(code: string, command: Command): void {
    if (!this.stopping.signal.aborted) this.queue.add(code, command);
    else command.reject(new ShortlistError('unavailable', 'The server is shutting down. Try again shortly.'));
  }

  private settle(settled: SettledRoom): void {
    const { room, changedHere, overdue, deleted } = settled;
    // A background job is started by the server whose write made it necessary, or by any server once it is overdue.
    if ((changedHere || overdue) && !deleted && !this.stopping.signal.aborted) this.jobs.startFor(room);
    // A room of bots that stopped when its last socket left goes on once there is one again.
    if (!deleted && this.watched.has(room.code) && policyOf(room).startsByItself(room)) {
      this.write(room.code, startIfWatched).catch((error) => this.noteFailure(room.code, error));
    }
    this.emit('settled', settled);
  }

  private noteFailure(code: string, error: unknown): void {
    if (!(error instanceof ShortlistError)) this.options.log.error({ err: error, room: code }, 'a room failed');
    else if (error.code === 'unavailable' && this.watched.has(code)) this.toRefreshAgain.add(code);
  }

  private async every(intervalMs: number, work: () => Promise<unknown>): Promise<void> {
    const { signal } = this.stopping;
    for (let failing = false; !signal.aborted; ) {
      try {
        await work();
        failing = false;
      } catch (error) {
        if (!failing) this.options.log.error({ cause: messageOf(error) }, 'the store failed');
        failing = true;
      }
      await sleep(intervalMs, undefined, { signal }).catch(() => {});
    }
  }

  /** Every write also records what the clock calls for, so a write that does nothing else is enough here. */
  private async actOnDueRooms(): Promise<void> {
    for (const code of await this.options.store.dueRooms(Date.now())) {
      if (this.due.has(code)) continue;
      this.due.add(code);
      this.write(code, () => this.due.delete(code)).catch((error) => {
        this.due.delete(code);
        this.noteFailure(code, error);
      });
    }
  }

  private async catchUp(): Promise<void> {
    this.cache.trim((code) => this.watched.has(code));
    const cursors: Cursors = new Map();
    for (const code of this.watched) {
      const cached = this.cache.get(code);
      if (cached && !this.toRefreshAgain.has(code)) cursors.set(code, cached.room.seq);
      else this.refresh(code);
    }
    this.toRefreshAgain.clear();
    if (cursors.size > 0) for (const code of await this.options.store.roomsAhead(cursors)) this.refresh(code);
  }

  private async expire(): Promise<void> {
    const { store, keepMs, log } = this.options;
    // A room's stored time of last use may be early by `touchMs`.
    const before = Date.now() - keepMs - this.touchMs;
    for (const code of await store.expire(before)) {
      // The room may have been played since it was listed, so it is looked at again under its lock.
      const deleted = await this.write(code, (edit) => {
        const row = this.cache.get(code)?.row;
        edit.deleted = !!row && row.touchedAt < before && row.dueAt === null && edit.recorded.length === 0;
        return edit.deleted;
      }).catch((error) => this.noteFailure(code, error));
      if (deleted) log.info({ room: code }, 'room expired');
    }
    this.storedRooms = await store.countRooms();
  }
}

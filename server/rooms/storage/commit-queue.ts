import { setImmediate } from 'node:timers/promises';
import type { Logger } from 'pino';
import { messageOf, ShortlistError } from '../../../shared/errors.ts';
import type { Cursors, News, Store } from '../../store/store.ts';
import { isRoomCode } from '../access/tokens.ts';
import type { Moment, Room } from '../state/room.ts';
import type { RecordedFact } from '../state/room-edit.ts';
import type { PlayClock } from './play-clock.ts';
import { type BatchContext, type Command, noSuchRoom, RoomBatch } from './room-batch.ts';
import type { RoomCache } from './room-cache.ts';

/** A room between two commits, when all of its state is stored and may be shown. */
export interface SettledRoom {
  room: Room;
  now: Moment;
  /** The facts that this server has just stored. */
  recorded: readonly RecordedFact[];
  deleted: boolean;
  /** Whether it was this server that changed or deleted the room. */
  changedHere: boolean;
  /** Whether the room's stored due time had passed. */
  overdue: boolean;
}

/**
 * Puts all commands in one order and commits them in groups. While one group commits, the next one gathers.
 * No result, not even a read's, leaves before the facts that it depends on are stored.
 */
export class CommitQueue {
  private waiting = new Map<string, Command[]>();
  private working: Promise<void> | null = null;

  constructor(
    private readonly store: Store,
    private readonly cache: RoomCache,
    private readonly clock: PlayClock,
    private readonly log: Logger,
    private readonly context: BatchContext,
    private readonly onSettled: (settled: SettledRoom) => void,
  ) {}

  add(code: string, command: Command): void {
    if (!this.cache.get(code)) {
      if (isRoomCode(code)) this.loadFor(code, command);
      else command.reject(noSuchRoom());
      return;
    }
    const commands = this.waiting.get(code);
    if (commands) commands.push(command);
    else this.waiting.set(code, [command]);
    this.working ??= this.work();
  }

  /** Resolves once no command is waiting. */
  async drain(): Promise<void> {
    while (this.working) await this.working;
  }

  /** Logs a failure of the store, and gives the refusal for it. */
  unavailable(error: unknown): ShortlistError {
    // Only the message is logged, because a database error's details may quote a row, and rows hold seeds.
    this.log.error({ cause: messageOf(error) }, 'the store failed');
    return new ShortlistError(
      'unavailable',
      'The server cannot save right now: its disk may be full or its database away. Nothing is lost. Try again shortly.',
    );
  }

  private loadFor(code: string, command: Command): void {
    this.cache.load(code).then(
      (exists) => (exists ? this.add(code, command) : command.reject(noSuchRoom())),
      (error) => command.reject(this.unavailable(error)),
    );
  }

  private async work(): Promise<void> {
    await setImmediate();
    while (this.waiting.size > 0) {
      const batches = this.takeBatches();
      const now = this.clock.now();
      const [locked, unlocked]: RoomBatch[][] = [[], []];
      for (const batch of batches) (batch.needsLock(now) ? locked : unlocked).push(batch);
      await Promise.all([this.commit(locked), this.read(unlocked)]);
      for (const batch of batches) batch.answer();
      // Answers go out first, so that a socket never hears of its own move before it has that move's answer.
      await setImmediate();
      for (const batch of batches) this.announce(batch);
    }
    this.working = null;
  }

  private takeBatches(): RoomBatch[] {
    const { waiting } = this;
    this.waiting = new Map();
    const batches: RoomBatch[] = [];
    for (const [code, commands] of waiting) {
      const cached = this.cache.get(code);
      if (cached) batches.push(new RoomBatch(cached, commands, this.context));
      else for (const command of commands) this.loadFor(code, command);
    }
    return batches;
  }

  /** Locks the rooms, takes in what other servers have stored, runs the commands, and stores their facts. */
  private async commit(batches: RoomBatch[]): Promise<void> {
    if (batches.length === 0) return;
    const cursors = cursorsOf(batches);
    try {
      await this.store.transact(cursors, (news) => {
        const now = this.clock.now();
        for (const batch of batches) attempt(batch, () => runLocked(batch, news, now));
        return batches.flatMap(({ change, failure }) => (change && !failure ? [change] : []));
      });
    } catch (cause) {
      const error = this.unavailable(cause);
      for (const batch of batches) {
        const { room, row } = batch.cached;
        // A room whose memory may now differ from the store is dropped, and is built again when it is next needed.
        if (batch.change || batch.failure || !row || room.seq !== cursors.get(room.code)) this.cache.drop(room.code);
        batch.failure = { error };
      }
      return;
    }
    for (const batch of batches) {
      if (batch.failure || batch.deleted) this.cache.drop(batch.code);
      batch.cached.row = batch.change?.row ?? batch.cached.row;
    }
  }

  /** Takes in what other servers have stored and runs the reads, without locking any room. */
  private async read(batches: RoomBatch[]): Promise<void> {
    if (batches.length === 0) return;
    const ahead = await this.store.roomsAhead(cursorsOf(batches)).then(
      (codes) => new Set(codes),
      (cause) => this.unavailable(cause),
    );
    await Promise.all(
      batches.map(async (batch) => {
        if (ahead instanceof ShortlistError) batch.failure = { error: ahead };
        else if (ahead.has(batch.code)) await this.catchUp(batch);
        if (!batch.failure) attempt(batch, () => batch.run(this.clock.now(), false));
      }),
    );
  }

  private async catchUp(batch: RoomBatch): Promise<void> {
    const { seq } = batch.cached.room;
    try {
      await this.cache.readOn(batch.cached);
      // The store differs from this server's copy and yet has no later fact, so the room must be gone.
      if (batch.cached.room.seq === seq) batch.markDeleted();
    } catch (cause) {
      batch.failure = { error: this.unavailable(cause) };
    }
    if (batch.failure) this.cache.drop(batch.code);
  }

  private announce({ cached, edit, change, failure, deleted, overdue }: RoomBatch): void {
    if (failure && !deleted) return;
    const { room } = cached;
    const changedHere = change !== null && (change.facts.length > 0 || deleted);
    try {
      this.onSettled({
        room,
        now: this.clock.now(),
        recorded: edit?.recorded ?? [],
        deleted,
        overdue,
        changedHere,
      });
    } catch (error) {
      this.log.error({ err: error, room: room.code }, 'could not publish');
    }
    room.seats.changed.clear();
  }
}

function cursorsOf(batches: readonly RoomBatch[]): Cursors {
  return new Map(batches.map(({ cached: { room, row } }) => [room.code, row ? room.seq : 0]));
}

function runLocked(batch: RoomBatch, news: News, now: Moment): void {
  const { cached } = batch;
  const update = news.get(batch.code);
  if (update === null && cached.row) {
    batch.markDeleted();
    return;
  }
  if (update) {
    cached.row = update.row;
    cached.applyStored(update.facts);
  }
  batch.run(now, true);
}

/** A fault in one room fails that room's commands, and leaves the other rooms of the group alone. */
function attempt(batch: RoomBatch, work: () => void): void {
  try {
    work();
  } catch (error) {
    batch.failure = { error };
  }
}

import { setImmediate } from 'node:timers/promises';
import type { Logger } from 'pino';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import type { Cursors, News, RoomChange, Store } from '../store/store.ts';
import type { PlayClock } from './clock.ts';
import { hasErrands } from './errands.ts';
import { decodeFact, encodeFact } from './facts.ts';
import type { Moment, Room } from './room.ts';
import type { CachedRoom, RoomCache } from './room-cache.ts';
import { keepTime, nextDeadline } from './rounds.ts';
import { isRoomCode } from './tokens.ts';

/** Reads a room and may record facts. It must refuse, by a `ShortlistError`, before it records any. */
export type Action<Result> = (room: Room, now: Moment) => Result;

/** Called between commits, when a room's state is all durable. `overdue` says that its stored due time had passed. */
export type CommitListener = (room: Room, now: Moment, wrote: boolean, overdue: boolean) => void;

interface Command {
  action: Action<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
  result?: unknown;
  refusal?: ShortlistError;
}

interface Visit {
  cached: CachedRoom;
  commands: Command[];
  change?: RoomChange;
  /** Any visit moves a due time that has passed, so that visit must also start the work that was due. */
  overdue?: boolean;
  /** What every command of the visit is rejected with. */
  failure?: unknown;
}

/** If the server that began an errand dies, another takes it over after this long. */
const TAKEOVER_MS = 2_000;
const TOUCH_MS = 3_600_000;

function noSuchRoom(): ShortlistError {
  return new ShortlistError('not_found', 'There is no room with that code.');
}

/**
 * Puts all commands in one order and commits them in groups. While one group commits, the next gathers.
 * No result, not even a read's, leaves before the facts that it rests on are durable.
 */
export class Ledger {
  private waiting = new Map<string, Command[]>();
  private working: Promise<void> | null = null;

  constructor(
    private readonly store: Store,
    private readonly cache: RoomCache,
    private readonly clock: PlayClock,
    private readonly log: Logger,
    private readonly onCommit: CommitListener,
  ) {}

  run<Result>(code: string, action: Action<Result>): Promise<Result> {
    return new Promise((resolve, reject) => this.enqueue(code, { action, resolve, reject }));
  }

  /** Resolves once no command is waiting. */
  async drain(): Promise<void> {
    while (this.working) await this.working;
  }

  private enqueue(code: string, command: Command): void {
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

  private loadFor(code: string, command: Command): void {
    this.cache.load(code).then(
      (exists) => (exists ? this.enqueue(code, command) : command.reject(noSuchRoom())),
      (error) => command.reject(this.unavailable(error)),
    );
  }

  private async work(): Promise<void> {
    await setImmediate();
    while (this.waiting.size > 0) {
      const visits = this.takeVisits();
      await this.commit(visits);
      for (const visit of visits) answer(visit);
      // Answers go out first, so that a socket never hears of its own move before that move's answer.
      await setImmediate();
      for (const { cached, change, failure, overdue = false } of visits) {
        if (failure && !cached.room.deleted) continue;
        try {
          this.onCommit(
            cached.room,
            this.clock.now(),
            change !== undefined && (change.facts.length > 0 || !!change.deleted),
            overdue,
          );
        } catch (error) {
          this.log.error({ err: error, room: cached.room.code }, 'could not publish');
        }
      }
    }
    this.working = null;
  }

  private takeVisits(): Visit[] {
    const batch = this.waiting;
    this.waiting = new Map();
    const visits: Visit[] = [];
    for (const [code, commands] of batch) {
      const cached = this.cache.get(code);
      if (cached) visits.push({ cached, commands });
      else for (const command of commands) this.loadFor(code, command);
    }
    return visits;
  }

  private async commit(visits: Visit[]): Promise<void> {
    const cursors: Cursors = new Map(visits.map(({ cached: { room } }) => [room.code, room.seq - room.unsaved.length]));
    try {
      await this.store.transact(cursors, (news) => {
        const now = this.clock.now();
        const changes: RoomChange[] = [];
        for (const visit of visits) {
          try {
            visit.change = decide(visit, news, now);
            if (visit.change) changes.push(visit.change);
          } catch (error) {
            visit.failure = error;
          }
        }
        return changes;
      });
    } catch (error) {
      const failure = this.unavailable(error);
      for (const visit of visits) {
        const { room, row } = visit.cached;
        // Memory is ahead of the store, or of what sockets have been told, so the room is folded afresh.
        if (visit.change || visit.failure || !row || room.seq !== cursors.get(room.code)) this.cache.drop(room.code);
        room.deleted = false;
        visit.failure = failure;
      }
      return;
    }
    for (const { cached, change, failure } of visits) {
      if (failure || cached.room.deleted) this.cache.drop(cached.room.code);
      cached.row = change?.row ?? cached.row;
    }
  }

  /** Logs a failure of the store, and gives the refusal for it. */
  unavailable(error: unknown): ShortlistError {
    // Only the message: a database error's details may quote a row, and rows hold seeds.
    this.log.error({ cause: messageOf(error) }, 'the store failed');
    return new ShortlistError(
      'unavailable',
      'The server cannot save right now: its disk may be full or its database away. Nothing is lost. Try again shortly.',
    );
  }
}

function decide(visit: Visit, news: News, now: Moment): RoomChange | undefined {
  const { cached, commands } = visit;
  const { room } = cached;
  const update = news.get(room.code);
  if (update === null && cached.row) {
    room.deleted = true;
    throw noSuchRoom();
  }
  if (update) {
    cached.row = update.row;
    for (const stored of update.facts) room.apply(decodeFact(stored));
  }
  cached.usedAt = now.wall;
  visit.overdue = (cached.row?.dueAt ?? Number.POSITIVE_INFINITY) <= now.wall;
  keepTime(room, now);
  for (const command of commands) {
    const { seq } = room;
    try {
      if (room.deleted) throw noSuchRoom();
      command.result = command.action(room, now);
    } catch (error) {
      if (!(error instanceof ShortlistError) || room.seq !== seq) throw error;
      command.refusal = error;
    }
  }
  keepTime(room, now);
  return changeOf(cached, now);
}

function changeOf({ room, row }: CachedRoom, now: Moment): RoomChange | undefined {
  const { code, unsaved } = room;
  if (room.deleted) return { code, facts: [], deleted: true };
  room.unsaved = [];
  const facts = unsaved.map((fact, i) => encodeFact(fact, room.seq - unsaved.length + i + 1));
  const due = Math.min(
    Math.ceil(nextDeadline(room, now)),
    hasErrands(room) ? now.wall + TAKEOVER_MS : Number.POSITIVE_INFINITY,
  );
  const storedDue = row?.dueAt ?? Number.POSITIVE_INFINITY;
  const touch = !row || (facts.length > 0 && row.touchedAt < now.wall - TOUCH_MS);
  // A stored time that is merely early stays until it has passed, which saves a write on most moves.
  if (touch || due < storedDue || storedDue <= now.wall) {
    return {
      code,
      facts,
      row: { code, dueAt: Number.isFinite(due) ? due : null, touchedAt: touch ? now.wall : row.touchedAt },
    };
  }
  return facts.length > 0 ? { code, facts } : undefined;
}

function answer({ commands, failure }: Visit): void {
  for (const { resolve, reject, result, refusal } of commands) {
    if (failure || refusal) reject(failure ?? refusal);
    else resolve(result);
  }
}

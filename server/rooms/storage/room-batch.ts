import { ShortlistError } from '../../../shared/errors.ts';
import type { RoomChange } from '../../store/store.ts';
import { needsBackgroundJob } from '../jobs/background-jobs.ts';
import { keepTime, nextDeadline } from '../rounds/timekeeping.ts';
import { encodeFact } from '../state/facts.ts';
import type { Moment } from '../state/room.ts';
import { type Read, RoomEdit, type Write } from '../state/room-edit.ts';
import type { StoreLimit } from '../state/stored-sizes.ts';
import type { CachedRoom } from './room-cache.ts';

export type Command = (
  | { read: Read<unknown> }
  | { write: Write<unknown>; author: string | null; limit: StoreLimit | null }
) & {
  resolve(result: unknown): void;
  reject(error: unknown): void;
};

type CommandOutcome = { result: unknown } | { refusal: ShortlistError };

/** If the server that began a background job dies, another takes the job over after this long. */
const TAKEOVER_MS = 2_000;

/** What a batch needs from the server that runs it. */
export interface BatchContext {
  /** A room's time of last use, which decides when it expires, is stored again at most this often. */
  touchMs: number;
  isWatched(code: string): boolean;
  /** Reveals the finished rounds that are quick to score, so that they need no commit of their own. */
  revealAtOnce(edit: RoomEdit): void;
}

export function noSuchRoom(): ShortlistError {
  return new ShortlistError('not_found', 'There is no room with that code.');
}

/** One room's commands in one group commit: what they did, what must be stored, and what each is answered with. */
export class RoomBatch {
  /** What the commands recorded. It is null until they have run. */
  edit: RoomEdit | null = null;
  /** What the store must write. It is null if that is nothing. */
  change: RoomChange | null = null;
  /** If this is set, every command is rejected with it. */
  failure: { error: unknown } | null = null;
  /** The room's stored due time had passed. This commit moves that time, so it must also start the jobs that were due. */
  overdue = false;
  /** Another server has deleted the room. */
  private foundDeleted = false;
  private readonly outcomes: CommandOutcome[] = [];

  constructor(
    readonly cached: CachedRoom,
    readonly commands: readonly Command[],
    private readonly context: BatchContext,
  ) {}

  get code(): string {
    return this.cached.room.code;
  }

  get deleted(): boolean {
    return this.foundDeleted || (this.edit?.deleted === true && !this.failure);
  }

  /** A batch of reads alone needs no lock, unless the clock has something to record that they should see. */
  needsLock(now: Moment): boolean {
    return this.commands.some((command) => 'write' in command) || nextDeadline(this.cached.room, now) <= now.wall;
  }

  markDeleted(): void {
    this.foundDeleted = true;
    this.failure = { error: noSuchRoom() };
  }

  /** Runs the commands in order. Without the room's lock they are all reads, and nothing is recorded. */
  run(now: Moment, locked: boolean): void {
    const { room } = this.cached;
    const edit = new RoomEdit(room, now, this.context.isWatched(room.code));
    this.edit = edit;
    this.cached.usedAt = now.wall;
    this.overdue = locked && (this.cached.row?.dueAt ?? Number.POSITIVE_INFINITY) <= now.wall;
    if (locked) keepTime(edit);
    for (const command of this.commands) this.outcomes.push(outcomeOf(command, edit));
    if (!locked) return;
    keepTime(edit);
    if (!edit.deleted) this.context.revealAtOnce(edit);
    this.change = changeOf(this.cached, edit, this.context.touchMs);
  }

  answer(): void {
    this.commands.forEach(({ resolve, reject }, i) => {
      const outcome = this.outcomes[i];
      if (this.failure) reject(this.failure.error);
      else if ('refusal' in outcome) reject(outcome.refusal);
      else resolve(outcome.result);
    });
  }
}

/** A refusal concerns one command. Any other error, or a refusal after recording, fails the room's whole batch. */
function outcomeOf(command: Command, edit: RoomEdit): CommandOutcome {
  const { room, now } = edit;
  const { seq } = room;
  try {
    if (edit.deleted) throw noSuchRoom();
    if ('read' in command) return { result: command.read(room, now) };
    edit.author = command.author;
    edit.limit = command.limit;
    return { result: command.write(edit) };
  } catch (error) {
    if (!(error instanceof ShortlistError) || room.seq !== seq) throw error;
    return { refusal: error };
  } finally {
    edit.author = null;
    edit.limit = null;
  }
}

function changeOf({ room, row }: CachedRoom, { recorded, deleted, now }: RoomEdit, touchMs: number): RoomChange | null {
  const { code } = room;
  if (deleted) return { code, facts: [], deleted: true };
  const facts = recorded.map(({ stored }) => stored);
  if (!row) facts.unshift(encodeFact(room.created, 1));
  const jobDue = needsBackgroundJob(room) ? now.wall + TAKEOVER_MS : Number.POSITIVE_INFINITY;
  const due = Math.min(Math.ceil(nextDeadline(room, now)), jobDue);
  const storedDue = row?.dueAt ?? Number.POSITIVE_INFINITY;
  const touch = !row || (facts.length > 0 && row.touchedAt < now.wall - touchMs);
  // A stored due time that is only too early is left until it has passed, which saves a write on most moves.
  if (touch || due < storedDue || storedDue <= now.wall) {
    const dueAt = Number.isFinite(due) ? due : null;
    return { code, facts, row: { code, dueAt, touchedAt: touch ? now.wall : row.touchedAt } };
  }
  return facts.length > 0 ? { code, facts } : null;
}

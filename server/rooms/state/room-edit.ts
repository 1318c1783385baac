import type { StoredFact } from '../../store/store.ts';
import { encodeFact, type Fact } from './facts.ts';
import type { Moment, Room } from './room.ts';
import type { StoreLimit } from './stored-sizes.ts';

export interface RecordedFact {
  fact: Fact;
  stored: StoredFact;
  /** The socket whose request caused the fact, or null if the clock or a background job did. */
  author: string | null;
}

/** The changes to one room that will go into one commit. Recording a fact is the only way to change a room. */
export class RoomEdit {
  readonly recorded: RecordedFact[] = [];
  /** The room is to be deleted, with all its facts. */
  deleted = false;
  /** The author of the facts that are recorded from now on. */
  author: string | null = null;
  /** What the present request may store. It is checked at the request's first fact, where a refusal still changes nothing. */
  limit: StoreLimit | null = null;

  constructor(
    readonly room: Room,
    readonly now: Moment,
    /** Whether any socket on this server follows the room. */
    readonly watched: boolean,
  ) {}

  /** The present time on the room's own clock. */
  get at(): number {
    return this.room.time(this.now);
  }

  record(fact: Fact): void {
    const { room, author } = this;
    if (this.limit) room.stored.check(fact, this.limit);
    this.limit = null;
    const stored = encodeFact(fact, room.seq + 1);
    this.recorded.push({ fact, stored, author });
    room.apply(fact, stored.body.length);
  }
}

/** Changes a room. It must refuse, by throwing a `ShortlistError`, before it records any fact. */
export type Write<Result> = (edit: RoomEdit) => Result;

export type Read<Result> = (room: Room, now: Moment) => Result;

import type { Fact } from './facts.ts';
import type { Moment, Room } from './room.ts';

export interface RecordedFact {
  fact: Fact;
  seq: number;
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

  constructor(
    readonly room: Room,
    readonly now: Moment,
  ) {}

  /** The present time on the room's own clock. */
  get at(): number {
    return this.room.time(this.now);
  }

  record(fact: Fact): void {
    const { room, author } = this;
    this.recorded.push({ fact, seq: room.seq + 1, author });
    room.apply(fact);
  }
}

/** Changes a room. It must refuse, by throwing a `ShortlistError`, before it records any fact. */
export type Write<Result> = (edit: RoomEdit) => Result;

export type Read<Result> = (room: Room, now: Moment) => Result;

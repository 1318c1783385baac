import { ShortlistError } from '../../shared/errors.ts';
import type { Documents } from './documents.ts';
import type { Entries, StoredEntry } from './entries.ts';

/** One entry of a room's append-only log. Where `move` is set, (round, seat, move) is unique within the room. */
export interface StoredFact {
  /** Counts from 1 without gaps. */
  seq: number;
  round: number | null;
  seat: number | null;
  move: number | null;
  /** JSON. A store may change how its characters are escaped. */
  body: string;
}

export interface MovePlace {
  round: number;
  seat: number;
  move: number;
}

/** How much of a room is read at a time, which bounds both the memory and the time that one read takes. */
export const PAGE = { facts: 1_000, bytes: 1_000_000 };

export interface RoomRow {
  code: string;
  /** When some server must next load the room, for a deadline or background work. It may be too early, but never too late. */
  dueAt: number | null;
  touchedAt: number;
}

export interface RoomChange {
  code: string;
  facts: StoredFact[];
  /** Given when the room is new or its row changes. */
  row?: RoomRow;
  deleted?: boolean;
}

/** For each room, the last `seq` that the caller knows. */
export type Cursors = Map<string, number>;

/** What other writers may have done to each room: its row and later facts, or null if it does not exist. */
export type News = Map<string, { row: RoomRow; facts: StoredFact[] } | null>;

export interface StoredDocument {
  id: string;
  /** JSON, like a fact's body. */
  body: string;
  touchedAt: number;
}

export interface ClockRow {
  aliveAt: number;
  /** The total time for which no server could take moves. */
  lostMs: number;
}

export interface Store extends Documents {
  readonly entries: Entries;
  /**
   * Locks the rooms, hands `decide` whatever is past their cursors, and commits its changes durably, all or none.
   * Nobody else can write to those rooms in between.
   */
  transact(cursors: Cursors, decide: (news: News) => RoomChange[]): Promise<void>;
  /** The rooms that have facts after their cursors, or have been deleted. */
  roomsAhead(cursors: Cursors): Promise<string[]>;
  readRoom(code: string): Promise<RoomRow | null>;
  /** At most `limit` facts in order, and no more once they hold `bytes`. The first is given whatever its size. */
  readFacts(code: string, afterSeq: number, limit: number, bytes?: number): Promise<StoredFact[]>;
  readFactsAt(code: string, seqs: readonly number[]): Promise<StoredFact[]>;
  readMove(code: string, place: MovePlace): Promise<StoredFact | null>;
  dueRooms(now: number): Promise<string[]>;
  countRooms(): Promise<number>;
  /** Records that a server is alive. If no server has done so for more than `gapMs`, that time is added to `lostMs`. */
  beat(now: number, gapMs: number): Promise<ClockRow>;
  /** Deletes the documents last changed before this time, and the entries that have expired. Returns the rooms that are as old and have nothing due. */
  expire(before: number): Promise<string[]>;
  close(): Promise<void>;
}

/** Everything in a store, for copying it into another. */
export interface StoreContents {
  clock: ClockRow;
  rooms: Iterable<RoomRow>;
  facts(code: string): Iterable<StoredFact[]>;
  documents: Iterable<StoredDocument>;
  entries: Iterable<StoredEntry>;
}

/** The columns that both databases read a `StoredFact` and a `RoomRow` from. */
export const FACT = 'seq, round, seat, move, body';
export const ROOM = 'code, due_at AS "dueAt", touched_at AS "touchedAt"';

export function checkSchemaVersion(found: number, known: number, place: string): void {
  if (found <= known) return;
  throw new ShortlistError(
    'invalid',
    `${place} was written by a newer Shortlist (database version ${found}; this one knows ${known}). Upgrade Shortlist. Nothing was changed.`,
  );
}

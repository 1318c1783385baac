import { ShortlistError } from '../../shared/errors.ts';
import type { Documents } from './documents.ts';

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

export interface RoomRow {
  code: string;
  /** When some server must next look at the room. It may be early, never late. */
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
  /**
   * Locks the rooms, hands `decide` whatever is past their cursors, and commits its changes durably, all or none.
   * Nobody else can write to those rooms in between.
   */
  transact(cursors: Cursors, decide: (news: News) => RoomChange[]): Promise<void>;
  /** The rooms that have moved past their cursors or are gone. */
  roomsAhead(cursors: Cursors): Promise<string[]>;
  readRoom(code: string): Promise<RoomRow | null>;
  readFacts(code: string, afterSeq: number, limit: number): Promise<StoredFact[]>;
  /** The facts filed under one move number, in order. */
  readMoves(code: string, move: number, where?: { round: number; seat: number }): Promise<StoredFact[]>;
  dueRooms(now: number): Promise<string[]>;
  countRooms(): Promise<number>;
  /** Notes that a server is alive. Silence for longer than `gapMs` is added to the lost time. */
  beat(now: number, gapMs: number): Promise<ClockRow>;
  /** Deletes documents last touched before the time, and names the rooms that are as old and wait for nothing. */
  expire(before: number): Promise<string[]>;
  close(): Promise<void>;
}

/** Everything in a store, for copying it into another. */
export interface StoreContents {
  clock: ClockRow;
  rooms: Iterable<RoomRow>;
  facts(code: string): Iterable<StoredFact[]>;
  documents: Iterable<StoredDocument>;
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

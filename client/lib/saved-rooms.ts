import type { RoomInfo } from '../../shared/protocol/views.ts';
import type { PaperAlgorithm } from '../../shared/scenarios/own-grounds.ts';
import { recall, remember } from './storage.ts';

const KEPT_MATCHES = 20;

/** A run of a level's deals: those from number `from` on, in the order that the seed gives. */
export interface DealRun {
  level: number;
  seed: string;
  from: number;
}

/** Somebody's ratings on a run of deals, for a friend to beat. */
export interface Challenge {
  deal: DealRun;
  name: string | null;
  ratings: number[];
}

/** Why this device started a match. It decides what the match counts toward, and what its last screen offers. */
export type Purpose =
  | { kind: 'ladder' | 'deals'; deal: DealRun }
  | ({ kind: 'challenge' } & Challenge)
  | { kind: 'daily'; date: string }
  | { kind: 'algorithm'; algorithm: PaperAlgorithm };

/** What this device knows of a room, so that it comes back to the same seat. */
export interface SavedRoom {
  code: string;
  title?: string;
  kind?: RoomInfo['kind'];
  over?: boolean;
  purpose?: Purpose;
  /** Whether a hint was shown in this ladder match. */
  hinted?: boolean;
  /** Made before the first join, so that a join whose answer was lost gives the same seat again. */
  key?: string;
  /** The personal link that `key` was made for. */
  pass?: string;
  /** The personal link that was last opened here. It takes the seat back from another device. */
  personalPass?: string;
  seatToken?: string;
  hostToken?: string;
  /** The commitment as it arrived before the round's first move. */
  promised?: { round: number; attempt?: number; commitment: string };
}

/** Latest first. */
export function savedRooms(): SavedRoom[] {
  return recall<SavedRoom[]>('rooms') ?? [];
}

export function savedRoom(code: string): SavedRoom {
  return savedRooms().find((room) => room.code === code) ?? { code };
}

/** Old matches make way for new ones. A seat in a class is never dropped. */
export function saveRoom(code: string, changes: Partial<SavedRoom>): void {
  let matches = 0;
  const rooms = [{ ...savedRoom(code), ...changes }, ...savedRooms().filter((room) => room.code !== code)];
  remember(
    'rooms',
    rooms.filter(({ kind = 'match' }) => kind !== 'match' || ++matches <= KEPT_MATCHES),
  );
}

export function freshKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

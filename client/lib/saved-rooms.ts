import type { RoomInfo } from '../../shared/protocol/views.ts';
import { recall, remember } from './storage.ts';

const KEPT_MATCHES = 20;

/** What this device knows of a room, so that it comes back to the same seat. */
export interface SavedRoom {
  code: string;
  title?: string;
  kind?: RoomInfo['kind'];
  over?: boolean;
  /** Made before the first join, so that a join whose answer was lost gives the same seat again. */
  key?: string;
  /** The personal link that `key` was made for. */
  pass?: string;
  seatToken?: string;
  hostToken?: string;
  /** The commitment as it arrived before the round's first move. */
  promised?: { round: number; commitment: string };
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

import { deriveSecret } from '../../secrets.ts';
import type { Room } from '../state/room.ts';

/** The id of one seat's finished round. Its last part cannot be worked out from the others. */
export function roundLink(room: Room, round: number, seat: number): string {
  return `${room.code}-${round}-${seat}-${deriveSecret(room.created.salt, `round ${round} ${seat}`).slice(0, 24)}`;
}

export function parseRoundLink(link: string): { code: string; round: number; seat: number } | null {
  const parts = /^(\w+)-(\d{1,6})-(\d{1,6})-\w+$/.exec(link);
  return parts && { code: parts[1], round: Number(parts[2]), seat: Number(parts[3]) };
}

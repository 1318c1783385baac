import { deriveSecret } from '../../secrets.ts';
import type { Room } from '../state/room.ts';
import { attemptAt, type Seat } from '../state/seats.ts';

/** Names one finished play. `attempt` counts the voided plays of that round before it. */
export interface PlayAddress {
  round: number;
  seat: number;
  attempt?: number;
}

/** The id of one finished play. Its last part cannot be worked out from the others. */
export function roundLink(room: Room, { round, seat, attempt }: PlayAddress): string {
  const which = attempt ? `${round}a${attempt}` : round;
  return `${room.code}-${which}-${seat}-${deriveSecret(room.created.salt, `round ${which} ${seat}`).slice(0, 24)}`;
}

/** The link of the seat's play that counts for this round. */
export function currentRoundLink(room: Room, seat: Seat, round: number): string {
  return roundLink(room, { round, seat: seat.number, attempt: attemptAt(seat, round) });
}

export function parseRoundLink(link: string): (PlayAddress & { code: string }) | null {
  const parts = /^(\w+)-(\d{1,6})(?:a(\d{1,3}))?-(\d{1,6})-\w+$/.exec(link);
  return parts && { code: parts[1], round: Number(parts[2]), attempt: Number(parts[3] ?? 0), seat: Number(parts[4]) };
}

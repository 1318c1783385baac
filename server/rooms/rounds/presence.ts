import type { LivePlay } from '../state/live-play.ts';
import type { Room } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';

// A whole table waits for the firm that is to move, so in a market it is stored who has no connection.

type IsOnline = (seat: number) => boolean;

/** The unfinished plays of a running market whose stored presence is out of date. */
export function presenceNews({ running, seats }: Room, isOnline: IsOnline): LivePlay[] {
  if (running?.mode !== 'market') return [];
  return [...running.plays.values()].filter(
    ({ seat, finished, offlineSince }) =>
      !finished && !seats.get(seat).simulated && isOnline(seat) !== (offlineSince === null),
  );
}

export function recordPresence(edit: RoomEdit, isOnline: IsOnline): void {
  for (const { seat } of presenceNews(edit.room, isOnline)) {
    edit.record({ type: 'presence', seat, online: isOnline(seat), at: edit.at });
  }
}

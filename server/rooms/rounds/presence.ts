import type { LivePlay } from '../state/live-play.ts';
import type { Room } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';

// A whole table waits for the firm that is to move, so in a market it is stored who has no connection.

type IsOnline = (seat: number) => boolean;

/** The unfinished plays of people in a running market. */
export function awaitedSeats({ running, seats }: Room): LivePlay[] {
  if (!running?.timer.byTurn) return [];
  return [...running.plays.values()].filter(({ seat, finished }) => !finished && !seats.get(seat).simulated);
}

/** Those of them whose stored presence is out of date. */
export function presenceNews(room: Room, isOnline: IsOnline): LivePlay[] {
  return awaitedSeats(room).filter(({ seat, offlineSince }) => isOnline(seat) !== (offlineSince === null));
}

/** A loss is noticed some seconds late, and is stored with the time at which it began. */
export function recordPresence(edit: RoomEdit, isOnline: IsOnline, awayMs: (seat: number) => number): void {
  for (const { seat } of presenceNews(edit.room, isOnline)) {
    const online = isOnline(seat);
    edit.record({ type: 'presence', seat, online, at: online ? edit.at : edit.at - awayMs(seat) });
  }
}

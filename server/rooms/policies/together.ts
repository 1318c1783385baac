import { ShortlistError } from '../../../shared/errors.ts';
import { type Seating, startForRoom } from '../rounds/starting.ts';
import { addTime, makeClockMoves, setPaused } from '../rounds/timekeeping.ts';
import { WHOLE_ROOM } from '../state/facts.ts';
import { perRevision } from '../state/per-revision.ts';
import type { Room } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import type { Seat } from '../state/seats.ts';
import type { RoomPolicy } from './policy.ts';

// What a match and a class share: the host starts each round, and all seats play it together.

export interface Lineup {
  /** Why the room cannot start a round with the players that it has, or null if it can. */
  missingPlayers(room: Room): string | null;
  seatings(room: Room, seats: Seat[]): Seating[];
}

export function startTogether(edit: RoomEdit, wanted: number | undefined, lineup: Lineup): number {
  const { room } = edit;
  if (wanted !== undefined && wanted <= room.round) return wanted;
  const round = room.round + 1;
  if (room.running) throw new ShortlistError('round_running', `Round ${room.round} has not been revealed yet.`);
  if (TOGETHER.isOver(room)) throw new ShortlistError('closed', 'The last round has been played.');
  if (wanted !== undefined && wanted !== round)
    throw new ShortlistError('invalid', `The next round is round ${round}.`);
  const missing = lineup.missingPlayers(room);
  if (missing) throw new ShortlistError('invalid', missing);
  setPaused(edit, false);
  startForRoom(edit, round, (seats) => lineup.seatings(room, seats));
  return round;
}

/** The running round's plays of the seats that no longer take part. */
const playsOfAbsent = perRevision(({ running, seats }) =>
  [...seats.inactive].flatMap((seat) => running?.plays.get(seat) ?? []),
);

export const TOGETHER = {
  begin() {
    throw new ShortlistError('forbidden', 'In this room the host starts each round.');
  },

  end(edit, round = edit.room.round) {
    const { running } = edit.room;
    if (!running) throw new ShortlistError('round_over', 'No round is running.');
    if (running.number !== round) throw new ShortlistError('round_over', `Round ${round} is not running.`);
    makeClockMoves(edit, running, true);
  },

  extend: (edit, extraMs) => addTime(edit, extraMs, null),

  checkSelfPaced() {
    throw new ShortlistError('invalid', 'That can be done only in homework. In a live class, excuse the round.');
  },

  ownerOf: () => WHOLE_ROOM,
  currentPlay: (room, { play }) => (play?.round.number === room.round ? play : null),
  comingRound: (room) => Math.min(room.round + 1, room.lastRound),
  ownNextRound: () => null,
  isOverFor: (room) => room.round >= room.lastRound,
  isOver: (room) => !room.running && room.round >= room.lastRound,

  phase({ running, round, firstRound }) {
    if (running) return running.finished ? 'scoring' : 'playing';
    return round < firstRound ? 'lobby' : 'revealed';
  },

  progress(room) {
    const { running } = room;
    if (!running) return { playing: 0, finished: 0 };
    const absent = playsOfAbsent(room);
    const playing = running.plays.size - absent.length;
    return { playing, finished: playing - running.playing + absent.filter(({ finished }) => !finished).length };
  },

  holdsReviews: () => false,
} satisfies Partial<RoomPolicy>;

import { ShortlistError } from '../../../shared/errors.ts';
import { startForSeat } from '../rounds/starting.ts';
import { checkNotPaused, keepTime } from '../rounds/timekeeping.ts';
import type { Room } from '../state/room.ts';
import { latestRoundOf } from '../state/seats.ts';
import type { RoomPolicy } from './policy.ts';
import { TAUGHT } from './taught.ts';

/** Each student plays the rounds in their own time until the homework closes, and has one try at each. */
export const HOMEWORK: RoomPolicy = {
  ...TAUGHT,

  start() {
    throw new ShortlistError('invalid', 'In homework each student begins their own rounds.');
  },

  begin(edit, seat, round) {
    const { room } = edit;
    const latest = latestRoundOf(seat);
    if (room.runningRounds.has(seat.number)) {
      if (round === latest) return;
      throw new ShortlistError('round_running', `Finish round ${latest} first.`);
    }
    if (round <= latest)
      throw new ShortlistError('round_over', `Round ${round} has been played, and there is no second try.`);
    if (room.closed) throw new ShortlistError('closed', 'This homework has closed.');
    if (latest === room.lastRound) throw new ShortlistError('closed', 'The last round has been played.');
    if (round !== latest + 1) throw new ShortlistError('invalid', `The next round is round ${latest + 1}.`);
    checkNotPaused(room);
    startForSeat(edit, round, seat);
  },

  end(edit) {
    if (!edit.room.closed) edit.record({ type: 'closing-moved', closesAt: edit.now.wall });
    keepTime(edit);
  },

  extend(edit, extraMs) {
    const { room, now } = edit;
    edit.record({ type: 'closing-moved', closesAt: Math.max(room.closesAt ?? now.wall, now.wall) + extraMs });
  },

  ownerOf: (seat) => seat,
  currentPlay: (_room, { play }) => play,
  comingRound: () => 1,
  ownNextRound: (room, seat) => (latestRoundOf(seat) < room.lastRound ? latestRoundOf(seat) + 1 : null),
  isOverFor: (room, seat) => room.closed || latestRoundOf(seat) === room.lastRound,
  isOver,
  phase: (room) => (!room.closed ? 'playing' : isOver(room) ? 'revealed' : 'scoring'),
  progress: ({ seats, seatsThrough }) => ({ playing: seats.count, finished: seatsThrough }),
  holdsReviews: ({ settings, closed }) => settings.homework?.holdReviews === true && !closed,
  reportedRounds: ({ settings }) => settings.rounds,
};

function isOver({ closed, runningRounds }: Room): boolean {
  return closed && runningRounds.size === 0;
}

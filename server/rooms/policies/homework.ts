import { ShortlistError } from '../../../shared/errors.ts';
import { startForSeat } from '../rounds/starting.ts';
import { checkNotPaused, keepTime } from '../rounds/timekeeping.ts';
import { perRevision } from '../state/per-revision.ts';
import type { Room } from '../state/room.ts';
import { latestRoundOf, type Seat } from '../state/seats.ts';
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
    if (seat.history.some((played) => played.round === round))
      throw new ShortlistError('round_over', `Round ${round} has been played, and there is no second try.`);
    if (room.isClosedFor(seat.number)) throw new ShortlistError('closed', 'This homework has closed.');
    if (room.opensAt !== null)
      throw new ShortlistError('closed', `This homework opens at ${new Date(room.opensAt).toISOString()}.`);
    const next = nextRound(room, seat);
    if (next === null) throw new ShortlistError('closed', 'The last round has been played.');
    if (round !== next) throw new ShortlistError('invalid', `The next round is round ${next}.`);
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

  checkSelfPaced() {},
  ownerOf: (seat) => seat,
  currentPlay: (_room, { play }) => play,
  comingRound: (room, seat) => nextRound(room, seat) ?? 1,
  ownNextRound: nextRound,
  isOverFor: (room, seat) => room.isClosedFor(seat.number) || nextRound(room, seat) === null,
  isOver,
  phase: (room) => (isOpen(room) ? 'playing' : isOver(room) ? 'revealed' : 'scoring'),

  progress: perRevision(({ seats, settings }) => ({
    playing: seats.count,
    finished: seats.present().filter(({ history }) => history.length >= settings.rounds).length,
  })),

  holdsReviews: (room, seat) => room.settings.homework?.holdReviews === true && !room.isClosedFor(seat),
  reportedRounds: ({ settings }) => settings.rounds,
};

/** The first round that the seat has not begun, or whose play was voided. */
function nextRound({ lastRound }: Room, seat: Seat): number | null {
  const begun = new Set([latestRoundOf(seat), ...seat.history.map(({ round }) => round)]);
  for (let round = 1; round <= lastRound; round++) if (!begun.has(round)) return round;
  return null;
}

function isOpen({ closed, seats }: Room): boolean {
  return !closed || seats.extensions.size > 0;
}

function isOver(room: Room): boolean {
  return !isOpen(room) && room.runningRounds.size === 0;
}

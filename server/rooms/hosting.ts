import { ShortlistError } from '../../shared/errors.ts';
import { SERVER_LIMITS } from '../../shared/limits.ts';
import type { Reply } from '../../shared/protocol/replies.ts';
import type { Checked } from '../../shared/protocol/requests.ts';
import { hashToken } from '../secrets.ts';
import { checkChairIsFree, freeName } from './joining.ts';
import type { Moment, Room } from './room.ts';
import { dealInLate, forceHires, keepTime, setPaused, startRound } from './rounds.ts';
import { newTransferPass, personalPass } from './tokens.ts';

const TRANSFER_MS = 15 * 60_000;

export type HostRequest =
  | `room:${'start' | 'end' | 'pause' | 'extend' | 'lock' | 'hide-names' | 'rematch' | 'delete'}`
  | `seat:${'rename' | 'remove' | 'readmit' | 'transfer' | 'allowance'}`
  | 'class:passes';

export type HostAction<Name extends HostRequest> = (
  room: Room,
  request: Checked<Name>,
  now: Moment,
  hostToken: string,
) => Reply<Name> extends Record<string, never> ? void : Reply<Name>;

/** All that only a host may do. Each action checks before it records, so a refusal changes nothing. */
export const HOST_ACTIONS: { [Name in HostRequest]: HostAction<Name> } = {
  'room:start': (room, { round }, now) => ({ round: startRound(room, round, now) }),

  'room:end'(room, { round = room.round }, now) {
    if (room.settings.homework) {
      if (!room.closed) room.record({ type: 'closing-moved', closesAt: now.wall });
      keepTime(room, now);
    } else if (room.running?.round === round) {
      forceHires(room, room.running, now, true);
    } else {
      throw new ShortlistError('round_over', room.running ? `Round ${round} is not running.` : 'No round is running.');
    }
    setPaused(room, false, now);
  },

  'room:pause': (room, { paused }, now) => setPaused(room, paused, now),

  'room:extend'(room, { seconds, seat }, now) {
    const extraMs = Math.round(seconds * 1000);
    if (seat === undefined && room.closesAt !== null) {
      room.record({ type: 'closing-moved', closesAt: Math.max(room.closesAt, now.wall) + extraMs });
      return;
    }
    const play = seat === undefined ? null : room.seats.get(seat).play;
    const sitting = seat === undefined ? room.running : play?.hired === null && play.sitting;
    if (!sitting || sitting.finished) {
      throw new ShortlistError(
        'round_over',
        seat === undefined ? 'No round is running.' : 'That seat is not playing now.',
      );
    }
    if (sitting.mode === 'solo' && sitting.deadline(play) === null) {
      throw new ShortlistError('invalid', 'This round has no time limit to add to.');
    }
    room.record({ type: 'extended', extraMs, seat: seat ?? null });
  },

  'room:lock'(room, { locked }) {
    if (locked !== room.locked) room.record({ type: 'locked', locked });
  },

  'room:hide-names'(room, { hidden }) {
    if (hidden !== room.namesHidden) room.record({ type: 'names-hidden', hidden });
  },

  'room:rematch'(room) {
    if (room.settings.kind !== 'match') throw new ShortlistError('invalid', 'Only a match can be played again.');
    if (room.round < room.firstRound) return;
    if (!room.over) throw new ShortlistError('round_running', 'The match is not over yet.');
    if (room.round + room.settings.rounds > SERVER_LIMITS.rounds) {
      throw new ShortlistError('closed', `A room plays at most ${SERVER_LIMITS.rounds} rounds. Open a new one.`);
    }
    room.record({ type: 'rematched' });
  },

  'room:delete'(room) {
    room.deleted = true;
  },

  'class:passes': (room, _request, _now, hostToken) => ({
    passes: (room.settings.roster?.students ?? []).map(({ name, id }, i) => ({
      name,
      studentId: id,
      pass: personalPass(hostToken, i),
    })),
  }),

  'seat:rename'(room, { seat, name }) {
    room.record({ type: 'renamed', seat, name: freeName(room, name, room.seats.get(seat)) });
  },

  'seat:remove'(room, { seat }) {
    if (!room.seats.get(seat).removed) room.record({ type: 'removed', seat, removed: true });
  },

  'seat:readmit'(room, { seat }, now) {
    if (!room.seats.get(seat).removed) return;
    checkChairIsFree(room);
    room.record({ type: 'removed', seat, removed: false });
    dealInLate(room, room.seats.get(seat), now);
  },

  'seat:transfer'(room, { seat }, now) {
    const pass = newTransferPass();
    const { number } = room.seats.get(seat);
    room.record({ type: 'transferable', seat: number, passHash: hashToken(pass), expiresAt: now.wall + TRANSFER_MS });
    return { pass };
  },

  'seat:allowance'(room, { seat, seconds }) {
    room.record({ type: 'allowed', seat: room.seats.get(seat).number, extraMs: Math.round(seconds * 1000) });
  },
};

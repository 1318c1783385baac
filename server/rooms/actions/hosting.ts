import type { Reply } from '../../../shared/protocol/replies.ts';
import type { Checked } from '../../../shared/protocol/requests.ts';
import { hashToken } from '../../secrets.ts';
import { newTransferPass } from '../access/tokens.ts';
import { policyOf } from '../policies/index.ts';
import { enterLate } from '../rounds/starting.ts';
import { addTime, setPaused } from '../rounds/timekeeping.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import { freeName } from './joining.ts';

const TRANSFER_MS = 15 * 60_000;

export type HostRequest =
  | `room:${'start' | 'end' | 'pause' | 'extend' | 'lock' | 'hide-names' | 'rematch' | 'delete'}`
  | `seat:${'rename' | 'remove' | 'readmit' | 'transfer' | 'allowance'}`;

export type HostAction<Name extends HostRequest> = (
  edit: RoomEdit,
  request: Checked<Name>,
) => Reply<Name> extends Record<string, never> ? void : Reply<Name>;

/** The changes that only a host may make. Each one checks before it records, so that a refusal changes nothing. */
export const HOST_ACTIONS: { [Name in HostRequest]: HostAction<Name> } = {
  'room:start': (edit, { round }) => ({ round: policyOf(edit.room).start(edit, round) }),

  'room:end'(edit, { round }) {
    policyOf(edit.room).end(edit, round);
    setPaused(edit, false);
  },

  'room:pause': (edit, { paused }) => setPaused(edit, paused),

  'room:extend'(edit, { seconds, seat }) {
    const extraMs = Math.round(seconds * 1000);
    if (seat === undefined) policyOf(edit.room).extend(edit, extraMs);
    else addTime(edit, extraMs, seat);
  },

  'room:lock'(edit, { locked }) {
    if (locked !== edit.room.locked) edit.record({ type: 'locked', locked });
  },

  'room:hide-names'(edit, { hidden }) {
    if (hidden !== edit.room.namesHidden) edit.record({ type: 'names-hidden', hidden });
  },

  'room:rematch': (edit) => policyOf(edit.room).rematch(edit),

  'room:delete'(edit) {
    edit.deleted = true;
  },

  'seat:rename'(edit, { seat, name }) {
    const { room } = edit;
    edit.record({ type: 'renamed', seat, name: freeName(room, name, room.seats.get(seat)) });
  },

  'seat:remove'(edit, { seat }) {
    if (!edit.room.seats.get(seat).removed) edit.record({ type: 'removed', seat, removed: true });
  },

  'seat:readmit'(edit, { seat }) {
    const { room } = edit;
    if (!room.seats.get(seat).removed) return;
    policyOf(room).checkFreePlace(room);
    edit.record({ type: 'removed', seat, removed: false });
    enterLate(edit, room.seats.get(seat));
  },

  'seat:transfer'(edit, { seat }) {
    const pass = newTransferPass();
    const { number } = edit.room.seats.get(seat);
    edit.record({
      type: 'transferable',
      seat: number,
      passHash: hashToken(pass),
      expiresAt: edit.now.wall + TRANSFER_MS,
    });
    return { pass };
  },

  'seat:allowance'(edit, { seat, seconds }) {
    edit.record({ type: 'allowed', seat: edit.room.seats.get(seat).number, extraMs: Math.round(seconds * 1000) });
  },
};

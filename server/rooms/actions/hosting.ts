import { isDeepStrictEqual } from 'node:util';
import { DEFAULT_GRADING } from '../../../shared/classroom/class-facts.ts';
import type { Reply } from '../../../shared/protocol/replies.ts';
import type { Checked } from '../../../shared/protocol/requests.ts';
import { policyOf } from '../policies/index.ts';
import { enterLate } from '../rounds/starting.ts';
import { addTime, setPaused } from '../rounds/timekeeping.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import { replan } from './class-settings.ts';
import { editEntry, enrol } from './enrolment.ts';
import { freeName } from './joining.ts';
import { setOpening } from './opening.ts';
import { checkIsClass, excuse, free, issuePass, replacePass, seatFor, setDeadline } from './repairs.ts';
import { addAssistant, removeStaff } from './staff.ts';

export type HostRequest =
  | `room:${'start' | 'end' | 'pause' | 'extend' | 'lock' | 'hide-names' | 'rematch' | 'delete'}`
  | `seat:${'rename' | 'remove' | 'readmit' | 'transfer' | 'allowance' | 'free' | 'new-pass' | 'excuse' | 'deadline'}`
  | `class:${'roster' | 'student' | 'assistant' | 'withdraw-assistant' | 'plan' | 'grading' | 'opening'}`;

export type HostAction<Name extends HostRequest> = (
  edit: RoomEdit,
  request: Checked<Name>,
  hostToken: string,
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
    const tidied = freeName(room, name, room.seats.get(seat));
    if (tidied !== room.seats.get(seat).name) edit.record({ type: 'renamed', seat, name: tidied });
  },

  'seat:remove'(edit, named) {
    const { number: seat, removed } = seatFor(edit, named);
    if (!removed) edit.record({ type: 'removed', seat, removed: true, time: edit.now.wall });
  },

  'seat:readmit'(edit, { seat }) {
    const { room } = edit;
    if (!room.seats.get(seat).removed) return;
    policyOf(room).checkFreePlace(room);
    edit.record({ type: 'removed', seat, removed: false, time: edit.now.wall });
    enterLate(edit, room.seats.get(seat));
  },

  'seat:transfer': (edit, { seat }) => issuePass(edit, edit.room.seats.get(seat)),
  'seat:free': (edit, { seat }) => free(edit, edit.room.seats.get(seat)),
  'seat:new-pass': replacePass,
  'seat:excuse': excuse,
  'seat:deadline': setDeadline,
  'class:opening': setOpening,
  'class:roster': enrol,
  'class:student': editEntry,
  'class:assistant': addAssistant,
  'class:withdraw-assistant': removeStaff,
  'class:plan': replan,

  'class:grading'(edit, request) {
    checkIsClass(edit.room);
    const before = edit.room.settings.grading ?? DEFAULT_GRADING;
    const { dropLowest = before.dropLowest, removed = before.removed, noneBelowZero = before.noneBelowZero } = request;
    const grading = { dropLowest, removed, noneBelowZero };
    if (!isDeepStrictEqual(grading, before)) edit.record({ type: 'grading', grading, time: edit.now.wall });
  },

  'seat:allowance'(edit, { seat, seconds }) {
    const extraMs = Math.round(seconds * 1000);
    if (extraMs !== edit.room.seats.get(seat).extraMs) edit.record({ type: 'allowed', seat, extraMs });
  },
};

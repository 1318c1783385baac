import { randomInt } from 'node:crypto';
import { BOT_CATALOGUE } from '../../../shared/bots/catalogue.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { tidyCode } from '../../../shared/protocol/codes.ts';
import type { Reply } from '../../../shared/protocol/replies.ts';
import type { Checked } from '../../../shared/protocol/requests.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import { deriveSecret, hashToken, newSecret } from '../../secrets.ts';
import { tokenFor } from '../access/tokens.ts';
import { policyOf } from '../policies/index.ts';
import { enterLate } from '../rounds/starting.ts';
import type { Joined } from '../state/facts.ts';
import { checkNameIsFree, comparable, tidyName } from '../state/names.ts';
import type { Moment, Room } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import type { Seat } from '../state/seats.ts';
import { indexOfId } from './student-ids.ts';

type JoinRequest = Checked<'room:join'>;

export interface Admission {
  seat: Seat;
  token: string;
  isNew: boolean;
}

/** Gives a device its seat: the one that its pass names, the one that its key already holds, or a new one. */
export function join(edit: RoomEdit, request: JoinRequest): Admission {
  const { room, now } = edit;
  const token = tokenOfDevice(room, request);
  const tokenHash = hashToken(token);
  const claim = request.pass === undefined ? null : redeem(room, request.pass, now);
  const held = room.seats.withToken(tokenHash);
  const returning = request.pass === undefined && !held ? seatHandedOnBy(room, tokenHash, request) : undefined;
  const known = claim ? claim.seat : (held ?? returning);
  if (known && !known.unclaimed) {
    checkAdmitted(known);
    const handedOn = returning ? true : claim?.own;
    if (known.tokenHash !== tokenHash) edit.record({ type: 'rebound', seat: known.number, tokenHash, handedOn });
    return { seat: known, token, isNew: false };
  }
  if (request.pass !== undefined && !claim) {
    throw new ShortlistError('unknown_id', 'That pass is not known here, or has expired. Ask the host for a new one.');
  }
  const { roster } = room.settings;
  // A student with an extension must get in after the common closing time, so the id is looked at first.
  const index = roster && request.studentId !== undefined ? indexOfId(roster, request.studentId) : null;
  const waiting = claim ? claim.seat : room.seats.withRosterIndex(index ?? -1);
  checkOpen(room, waiting, claim !== null);
  const rosterIndex = roster && (claim?.rosterIndex ?? claimById(room, request.studentId));
  if (waiting) {
    checkAdmitted(waiting);
    edit.record({ type: 'rebound', seat: waiting.number, tokenHash });
  }
  const name = roster ? roster.students[rosterIndex as number].name : freeName(room, request.name ?? '');
  const seat = waiting ?? addSeat(edit, { name, tokenHash, rosterIndex, bot: request.bot });
  enterLate(edit, seat);
  return { seat, token, isNew: true };
}

export function addSeat(edit: RoomEdit, holder: Omit<Joined, 'type' | 'seat' | 'group'>): Seat {
  const { room } = edit;
  const seat = room.seats.all.length + 1;
  edit.record({ type: 'joined', seat, group: pickGroup(room), ...holder });
  return room.seats.get(seat);
}

/** Whoever merely knows a student's id learns no more of them than this. */
export function initialsFor(room: Room, studentId: string): Reply<'room:initials'> {
  const place = placeOfId(room, studentId);
  const roster = room.settings.roster as Roster;
  const all = initialsByPlace.get(roster) ?? roster.students.map(({ name }) => initialsOf(name));
  initialsByPlace.set(roster, all);
  const initials = all[place];
  return { initials, ...(all.indexOf(initials) !== all.lastIndexOf(initials) && { shared: true }) };
}

const initialsByPlace = new WeakMap<Roster, string[]>();

function initialsOf(name: string): string {
  const [last, first] = name.split(',');
  const words = `${first ?? ''} ${last}`.normalize('NFC').match(/\p{L}\p{M}*\S*/gu) ?? [];
  return words.map((word) => `${/^\p{L}\p{M}*/u.exec(word)?.[0].toUpperCase()}.`).join(' ') || '?';
}

/** On a shared device, each student id after the first has a token of its own. */
function tokenOfDevice(room: Room, { key = newSecret(), studentId }: JoinRequest): string {
  const derive = (purpose: string): string => tokenFor(room.code, deriveSecret(room.created.salt, purpose));
  const token = derive(`seat ${key}`);
  const { roster } = room.settings;
  if (!roster || studentId === undefined) return token;
  const index = indexOfId(roster, studentId);
  const further = derive(`student ${index ?? 'unknown'} ${key}`);
  const first = room.seats.withToken(hashToken(token));
  return (first && first.rosterIndex !== index) || room.seats.withToken(hashToken(further)) ? further : token;
}

export function checkAdmitted(seat: Seat): void {
  if (seat.removed) throw new ShortlistError('removed', 'The host has removed this seat from the room.');
}

/** A typed name, tidied. It is refused if a bot, or any seat but `holder`, has it. */
export function freeName(room: Room, typed: string, holder?: Seat): string {
  const name = tidyName(typed);
  const botNames = room.settings.bots.map((id) => comparable(BOT_CATALOGUE[id].name));
  checkNameIsFree(
    name,
    (other) => (room.seats.withName(other) ?? holder) !== holder || botNames.includes(comparable(other)),
  );
  return name;
}

/** The seat that this device handed on by a pass, unless the request names someone else, as on a shared computer. */
function seatHandedOnBy(
  { seats, settings: { roster } }: Room,
  tokenHash: string,
  request: JoinRequest,
): Seat | undefined {
  const { name, studentId } = request;
  const left = ({ formerTokens }: Seat): boolean => formerTokens.includes(tokenHash);
  if (name === undefined && studentId === undefined) return seats.all.find(left);
  const named = roster ? seats.withRosterIndex(indexOfId(roster, studentId ?? '') ?? -1) : seats.withName(name ?? '');
  return named && left(named) ? named : undefined;
}

function redeem(room: Room, pass: string, now: Moment): { seat?: Seat; rosterIndex?: number; own?: true } | null {
  const passHash = hashToken(tidyCode(pass));
  const rosterIndex = room.keys.placeOf(passHash);
  if (rosterIndex !== undefined) return { seat: room.seats.withRosterIndex(rosterIndex), rosterIndex };
  const seat = room.seats.all.find(({ transfer }) => transfer?.passHash === passHash && transfer.expiresAt > now.wall);
  return seat ? { seat, rosterIndex: seat.rosterIndex ?? undefined, own: seat.transfer?.own } : null;
}

/** `waiting` is the seat that the newcomer would get, if it exists already. A lock does not stop someone with a pass. */
function checkOpen(room: Room, waiting: Seat | undefined, hasPass: boolean): void {
  if (room.isClosedFor(waiting?.number)) throw new ShortlistError('closed', 'This homework has closed.');
  if (room.locked && !hasPass) throw new ShortlistError('locked', 'The host has locked this room.');
  if (!waiting && room.seats.all.length >= SERVER_LIMITS.seats) {
    throw new ShortlistError('room_full', `A room holds at most ${SERVER_LIMITS.seats} seats.`);
  }
  policyOf(room).checkFreePlace(room);
}

function placeOfId({ settings: { roster, joinBy } }: Room, typed: string | undefined): number {
  if (!roster) throw new ShortlistError('invalid', 'This room has no class list. Join it with a name.');
  if (joinBy === 'link')
    throw new ShortlistError(
      'forbidden',
      'This class is joined by personal link only. Open the link from your teacher.',
    );
  if (typed === undefined)
    throw new ShortlistError('id_required', 'Join this class with your student id or your personal link.');
  const index = indexOfId(roster, typed);
  if (index === null) throw new ShortlistError('unknown_id', 'That id is not on the class list.');
  return index;
}

function claimById(room: Room, typed: string | undefined): number {
  const index = placeOfId(room, typed);
  if (room.seats.withRosterIndex(index)?.unclaimed === false) {
    throw new ShortlistError(
      'already_claimed',
      'That id has joined on another device. Get a pass there, or ask your teacher to free the seat.',
    );
  }
  return index;
}

/** Picks at random among the smallest groups, which keeps their sizes within one of each other. */
function pickGroup(room: Room): number {
  const sizes = room.seats.groupSizes;
  const smallest = sizes.flatMap((size, group) => (size === Math.min(...sizes) ? [group] : []));
  return smallest[randomInt(smallest.length)];
}

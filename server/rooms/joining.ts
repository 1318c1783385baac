import { randomInt } from 'node:crypto';
import { BOT_CATALOGUE } from '../../shared/bots/catalogue.ts';
import type { Roster } from '../../shared/classroom/roster.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { SERVER_LIMITS } from '../../shared/limits.ts';
import { tidyCode } from '../../shared/protocol/codes.ts';
import type { Checked } from '../../shared/protocol/requests.ts';
import { deriveSecret, hashToken, newSecret } from '../secrets.ts';
import { checkNameIsFree, comparable, tidyName } from './names.ts';
import type { Moment, Room } from './room.ts';
import { dealInLate } from './rounds.ts';
import type { Seat } from './seats.ts';
import { tokenFor } from './tokens.ts';

type JoinRequest = Checked<'room:join'>;

export interface Admission {
  seat: Seat;
  token: string;
  isNew: boolean;
}

/** Gives a device its seat: the one that its pass names, the one that its key already holds, or a new one. */
export function join(room: Room, request: JoinRequest, now: Moment): Admission {
  const token = tokenOfDevice(room, request);
  const tokenHash = hashToken(token);
  const claim = request.pass === undefined ? null : redeem(room, request.pass, now);
  const known = claim ? claim.seat : room.seats.withToken(tokenHash);
  if (known) {
    checkAdmitted(known);
    if (known.tokenHash !== tokenHash) room.record({ type: 'rebound', seat: known.number, tokenHash });
    return { seat: known, token, isNew: false };
  }
  if (request.pass !== undefined && !claim) {
    throw new ShortlistError('unknown_id', 'That pass is not known here, or has expired. Ask the host for a new one.');
  }
  checkOpen(room);
  const { roster } = room.settings;
  const rosterIndex = roster && (claim?.rosterIndex ?? claimById(room, roster, request.studentId));
  const name = roster ? roster.students[rosterIndex as number].name : freeName(room, request.name ?? '');
  const number = room.seats.all.length + 1;
  room.record({ type: 'joined', seat: number, name, tokenHash, group: pickGroup(room), rosterIndex, bot: request.bot });
  const seat = room.seats.get(number);
  dealInLate(room, seat, now);
  return { seat, token, isNew: true };
}

/** On a shared device, each student id after the first has a token of its own. */
function tokenOfDevice(room: Room, { key = newSecret(), studentId }: JoinRequest): string {
  const derive = (purpose: string): string => tokenFor(room.code, deriveSecret(room.created.salt, purpose));
  const token = derive(`seat ${key}`);
  const { roster } = room.settings;
  if (!roster || studentId === undefined) return token;
  const index = indexOfId(roster, studentId);
  const further = derive(`student ${index} ${key}`);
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

function redeem(room: Room, pass: string, now: Moment): { seat?: Seat; rosterIndex?: number } | null {
  const passHash = hashToken(tidyCode(pass));
  const rosterIndex = room.created.passHashes.indexOf(passHash);
  if (rosterIndex >= 0) return { seat: room.seats.withRosterIndex(rosterIndex), rosterIndex };
  const seat = room.seats.all.find(({ transfer }) => transfer?.passHash === passHash && transfer.expiresAt > now.wall);
  return seat ? { seat } : null;
}

function checkOpen(room: Room): void {
  if (room.closed) throw new ShortlistError('closed', 'This homework has closed.');
  if (room.locked) throw new ShortlistError('locked', 'The host has locked this room.');
  if (room.seats.all.length >= SERVER_LIMITS.seats) {
    throw new ShortlistError('room_full', `A room holds at most ${SERVER_LIMITS.seats} seats.`);
  }
  checkChairIsFree(room);
}

/** A match in a market has one table. */
export function checkChairIsFree(room: Room): void {
  const { kind, bots, tableSize } = room.settings;
  if (kind === 'match' && room.plan.mode(1) === 'market' && room.seats.count + bots.length >= tableSize) {
    throw new ShortlistError('room_full', `This market has room for ${tableSize} firms, and is full.`);
  }
}

const idIndexes = new WeakMap<Roster, Map<string, number>>();

/** Spreadsheets drop leading zeros and students forget them, so an id also matches without, where that is unambiguous. */
function indexIds(roster: Roster): Map<string, number> {
  const exact = new Map(roster.students.flatMap(({ id }, i) => (id ? [[comparable(id), i] as const] : [])));
  const bare = new Map<string, number>();
  for (const [id, i] of exact) bare.set(withoutZeros(id), bare.has(withoutZeros(id)) ? -1 : i);
  const index = new Map([...bare, ...exact]);
  idIndexes.set(roster, index);
  return index;
}

function withoutZeros(id: string): string {
  return id.replace(/^#?0*(?=.)/, '');
}

function indexOfId(roster: Roster, typed: string): number {
  const ids = idIndexes.get(roster) ?? indexIds(roster);
  return ids.get(comparable(typed)) ?? ids.get(withoutZeros(comparable(typed))) ?? -1;
}

function claimById(room: Room, roster: Roster, typed: string | undefined): number {
  if (typed === undefined)
    throw new ShortlistError('id_required', 'Join this class with your student id or your personal link.');
  const index = indexOfId(roster, typed);
  if (index < 0) throw new ShortlistError('unknown_id', 'That id is not on the class list.');
  if (room.seats.withRosterIndex(index)) {
    throw new ShortlistError(
      'already_claimed',
      'That id has joined on another device. Ask your teacher to move the seat.',
    );
  }
  return index;
}

/** At random among the smallest groups, which keeps their sizes within one of each other. */
function pickGroup(room: Room): number {
  const sizes = room.seats.groupSizes;
  const smallest = sizes.flatMap((size, group) => (size === Math.min(...sizes) ? [group] : []));
  return smallest[randomInt(smallest.length)];
}

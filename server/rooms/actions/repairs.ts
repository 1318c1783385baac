import { ShortlistError } from '../../../shared/errors.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import type { Checked } from '../../../shared/protocol/requests.ts';
import { hashToken } from '../../secrets.ts';
import { newTransferPass, personalPass } from '../access/tokens.ts';
import { policyOf } from '../policies/index.ts';
import { makeClockMoves } from '../rounds/timekeeping.ts';
import { findSeat, type Named, placeOf } from '../state/named-student.ts';
import { type Room, revealKey } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import { attemptAt, movesOfHolder, type Seat } from '../state/seats.ts';
import { addSeat } from './joining.ts';

// What can be put right for one student. Each function checks before it records, so that a refusal changes nothing.

const TRANSFER_MS = 15 * 60_000;

/** The seat that a request names. For a student who has not joined, it makes one that waits for them. */
export function seatFor(edit: RoomEdit, named: Named): Seat {
  const found = findSeat(edit.room, named);
  if (found) return found;
  const rosterIndex = named.student as number;
  const name = edit.room.settings.roster?.students[rosterIndex].name as string;
  return addSeat(edit, { name, tokenHash: null, rosterIndex, bot: false });
}

/** A pass that moves the seat to another device. It works once, and not for long. */
export function issuePass(edit: RoomEdit, { number: seat }: Seat, own?: true): { pass: string } {
  const pass = newTransferPass();
  edit.record({ type: 'transferable', seat, passHash: hashToken(pass), expiresAt: edit.now.wall + TRANSFER_MS, own });
  return { pass };
}

export function replacePass(edit: RoomEdit, named: Named, hostToken: string): { pass: string } {
  const { room, now } = edit;
  const place = placeOf(room, named);
  const times = room.keys.timesReplaced(place);
  if (times >= SERVER_LIMITS.newPasses)
    throw new ShortlistError('too_large', `A personal link can be replaced at most ${SERVER_LIMITS.newPasses} times.`);
  const pass = personalPass(hostToken, place, times + 1);
  edit.record({ type: 'pass-replaced', seat: seatFor(edit, named).number, passHash: hashToken(pass), time: now.wall });
  return { pass };
}

/**
 * A student gives back a seat that is not theirs. One that has used a try, by a move or by starting the clock of a homework
 * round, can be freed only by the teacher, or anyone could get a second try this way.
 */
export function release(edit: RoomEdit, seat: Seat): void {
  const { room, now } = edit;
  const refuse = (cause: string): never => {
    throw new ShortlistError('forbidden', `This seat ${cause}. Ask your teacher to free it.`);
  };
  if (movesOfHolder(seat) > 0) refuse('has made a move');
  if (playsAlone(room, seat) && (seat.history.length > 0 || seat.play?.round.timer.hasLimit(seat.play)))
    refuse('has used a try');
  if (seat.releases >= SERVER_LIMITS.releases) refuse('has been given back too often');
  checkOnRoster(seat);
  const round = room.runningRounds.get(seat.number)?.number;
  if (round) edit.record({ type: 'reset', seat: seat.number, round, hasReveal: false, sameDeal: true, time: now.wall });
  edit.record({ type: 'released', seat: seat.number, time: now.wall });
}

/** Lets a roster entry be claimed again. Homework that was begun in it is voided, so that its student loses no try. */
export function free(edit: RoomEdit, seat: Seat): void {
  const { room, now } = edit;
  checkOnRoster(seat);
  if (seat.unclaimed) return;
  if (playsAlone(room, seat)) {
    const running = room.runningRounds.get(seat.number);
    const revealed = seat.history.map(({ round }) => round);
    for (const round of revealed) checkScored(room, seat, round);
    const reset = { type: 'reset', seat: seat.number, time: now.wall } as const;
    if (running) edit.record({ ...reset, round: running.number, hasReveal: false });
    for (const round of revealed) edit.record({ ...reset, round, hasReveal: true });
  }
  edit.record({ type: 'released', seat: seat.number, time: now.wall });
}

/**
 * Voids a revealed play of homework, and returns true. A play that is still running is ended first, so that it is kept
 * with a link like any other. The answer is then false, and the request must be made again after the reveal.
 */
export function tryReset(edit: RoomEdit, request: Checked<'seat:reset'>): boolean {
  const { room, now } = edit;
  const { round } = request;
  policyOf(room).checkSelfPaced();
  const seat = room.seats.get(request.seat);
  if ((attemptAt(seat, round) ?? 0) >= SERVER_LIMITS.resets)
    throw new ShortlistError('invalid', `A student’s round can be reset at most ${SERVER_LIMITS.resets} times.`);
  const running = room.runningRounds.get(seat.number);
  if (running?.number === round) {
    makeClockMoves(edit, running, true);
    return false;
  }
  if (!seat.history.some((played) => played.round === round))
    throw new ShortlistError('invalid', `This student has no play of round ${round} to reset.`);
  checkScored(room, seat, round);
  edit.record({ type: 'reset', seat: seat.number, round, hasReveal: true, time: now.wall });
  return true;
}

export function excuse(edit: RoomEdit, { round, excused, ...named }: Checked<'seat:excuse'>): void {
  const { room, now } = edit;
  checkIsClass(room);
  if (round > room.lastRound) throw new ShortlistError('invalid', `This class has no round ${round}.`);
  if (excused === (findSeat(room, named)?.excused.includes(round) ?? false)) return;
  edit.record({ type: 'excused', seat: seatFor(edit, named).number, round, excused, time: now.wall });
}

export function setDeadline(edit: RoomEdit, { closesAt, ...named }: Checked<'seat:deadline'>): void {
  const { room, now } = edit;
  policyOf(room).checkSelfPaced();
  if (closesAt === (findSeat(room, named)?.closesAt ?? null)) return;
  if (closesAt !== null && closesAt <= Math.max(now.wall, room.closesAt ?? 0))
    throw new ShortlistError('invalid', 'A student’s own closing time must be in the future, and after the class’s.');
  edit.record({ type: 'own-deadline', seat: seatFor(edit, named).number, closesAt, time: now.wall });
}

export function checkIsClass(room: Room): void {
  if (policyOf(room).summary !== 'class') throw new ShortlistError('invalid', 'That can be done only in a class.');
}

function checkOnRoster({ rosterIndex }: Seat): void {
  if (rosterIndex === null) throw new ShortlistError('invalid', 'Only a place on a class list can be given back.');
}

function playsAlone(room: Room, { number }: Seat): boolean {
  return policyOf(room).ownerOf(number) === number;
}

/** Scores that came in after a reset would be added to a play that no longer counts. */
function checkScored(room: Room, seat: Seat, round: number): void {
  if (room.awaitingScores.has(revealKey({ round, owner: seat.number })))
    throw new ShortlistError('unavailable', `Round ${round} is still being scored. Try again in a minute.`);
}

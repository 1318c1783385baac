import { ShortlistError } from '../../../shared/errors.ts';
import type { Checked } from '../../../shared/protocol/requests.ts';
import type { Room } from './room.ts';
import type { Seat } from './seats.ts';

/** A student as a request names them: by their seat, or by their place on the roster. */
export type Named = Checked<'seat:record'>;

/** The seat that a request names. It is undefined for a student on the roster who has none yet. */
export function findSeat({ seats, settings }: Room, { seat, student }: Named): Seat | undefined {
  if (seat !== undefined) return seats.get(seat);
  if (student === undefined) throw new ShortlistError('invalid', 'seat: is missing (expected a seat’s number).');
  if (!settings.roster?.students[student]) throw new ShortlistError('not_found', `The roster has no place ${student}.`);
  return seats.withRosterIndex(student);
}

/** The place on the roster of the student whom a request names. */
export function placeOf(room: Room, named: Named): number {
  const seat = findSeat(room, named);
  const place = seat ? seat.rosterIndex : (named.student as number);
  if (place === null) throw new ShortlistError('invalid', 'This class has no roster. Its students join with a name.');
  return place;
}

import { ShortlistError } from '../../../shared/errors.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import type { Roster, RosterEntry } from '../../../shared/protocol/roster.ts';
import { passHashesOf } from '../access/tokens.ts';
import { enterLate } from '../rounds/starting.ts';
import type { Room } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import { renameSeats } from './enrolment.ts';
import { seatFor } from './repairs.ts';

// A roster that a course platform keeps. Its entries are found by their outside ids, never by a name or an address.

export const OUTSIDE_ROSTER: Roster = { source: 'list', columns: ['Name', 'Student ID', 'Email'], students: [] };

/** A platform may withhold everything but the id. */
export interface OutsideStudent {
  outsideId: string;
  name?: string;
  number?: string;
  email?: string;
}

export function placesOf({ settings }: Room): Map<string | undefined, number> {
  return new Map(settings.roster?.students.map(({ outsideId }, place) => [outsideId, place]));
}

/** Adds those who are new, takes over changed details, and readmits those who had been dropped. */
export function enrolOutside(edit: RoomEdit, students: readonly OutsideStudent[], hostToken: string): void {
  const { room, now } = edit;
  const roster = room.settings.roster as Roster;
  const places = placesOf(room);
  const added = students
    .filter(({ outsideId }) => !places.has(outsideId))
    .map((student, i) => entryOf(student, [`Student ${roster.students.length + i + 1}`]));
  if (roster.students.length + added.length > SERVER_LIMITS.seats)
    throw new ShortlistError('room_full', `A class holds at most ${SERVER_LIMITS.seats} students.`);
  for (const student of students) {
    const place = places.get(student.outsideId);
    if (place === undefined) continue;
    const { cells } = roster.students[place];
    const entry = entryOf(student, cells);
    if (entry.cells.some((cell, i) => cell !== cells[i]))
      edit.record({ type: 'entry-edited', place, entry, time: now.wall });
    const seat = room.seats.withRosterIndex(place);
    if (!seat?.dropped) continue;
    edit.record({ type: 'removed', seat: seat.number, removed: false, time: now.wall });
    enterLate(edit, seat);
  }
  if (room.settings.roster !== roster) renameSeats(edit, roster);
  if (added.length === 0) return;
  const passHashes = passHashesOf(hostToken, roster.students.length, added.length);
  edit.record({ type: 'enrolled', added, passHashes, time: now.wall });
}

/** Removes the student at this place, who has left the course. Their moves stay, in case they come back. */
export function dropOutside(edit: RoomEdit, place: number): void {
  const { number: seat, removed } = seatFor(edit, { student: place });
  if (!removed) edit.record({ type: 'removed', seat, removed: true, dropped: true, time: edit.now.wall });
}

function entryOf({ outsideId, name, number, email }: OutsideStudent, before: readonly string[]): RosterEntry {
  const cells = [name, number, email].map((cell, i) => cell || (before[i] ?? ''));
  return { outsideId, name: cells[0], id: cells[1] || null, cells };
}

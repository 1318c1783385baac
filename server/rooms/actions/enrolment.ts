import { isDeepStrictEqual } from 'node:util';
import { ShortlistError } from '../../../shared/errors.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import type { Reply } from '../../../shared/protocol/replies.ts';
import type { Checked } from '../../../shared/protocol/requests.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import { columnOf, withCell, withFurtherCells, withoutHash } from '../../files/roster/cells.ts';
import { passHashesOf } from '../access/tokens.ts';
import { placeOf } from '../state/named-student.ts';
import { comparable } from '../state/names.ts';
import type { Room } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import { checkReplacements } from './replacements.ts';
import { checkDistinctIds, indexOfId } from './student-ids.ts';

type Entry = Roster['students'][number];

/** Adds students to the roster. Everyone on it keeps their place, and with it their seat and their personal link. */
export function enrol(edit: RoomEdit, request: Checked<'class:roster'>, hostToken: string): Reply<'class:roster'> {
  const { roster } = edit.room.settings;
  if (!roster) throw new ShortlistError('invalid', 'This class has no roster. Students join it with a name.');
  checkOwnRoster(edit.room);
  if (!request.add === !request.roster) throw new ShortlistError('invalid', 'Give either "add" or "roster".');
  const { updated, added, missing } = request.roster
    ? merge(roster, request.roster)
    : { updated: undefined, added: newEntries(roster, request.add ?? []), missing: [] };
  const all = [...(updated ?? roster).students, ...added];
  checkDistinctIds(all);
  if (all.length > SERVER_LIMITS.seats)
    throw new ShortlistError('invalid', `A roster holds at most ${SERVER_LIMITS.seats} students.`);
  // A list that changes nothing is not stored again, because each stored copy is read whenever the room is loaded.
  if (added.length === 0 && isDeepStrictEqual(updated ?? roster, roster)) return { added: 0, missing };
  if (updated) checkReplacements(edit.room, 'roster_uploaded', all);
  const passHashes = passHashesOf(hostToken, roster.students.length, added.length);
  edit.record({ type: 'enrolled', roster: updated, added, passHashes, time: edit.now.wall });
  if (updated) renameSeats(edit, roster);
  return { added: added.length, missing };
}

/** Corrects one student's name or ids. */
export function editEntry(edit: RoomEdit, { name, id, gradebookId, email, ...named }: Checked<'class:student'>): void {
  const { room, now } = edit;
  checkOwnRoster(room);
  const place = placeOf(room, named);
  const roster = room.settings.roster as Roster;
  const before = roster.students[place];
  let entry = { ...before, name: name?.trim() ?? before.name, id: id === undefined ? before.id : id?.trim() || null };
  if (entry.name === '') throw new ShortlistError('invalid', 'A name is needed.');
  if (entry.name !== before.name) entry = withCell(roster, entry, columnOf(roster, 'name'), entry.name);
  if (entry.id !== before.id) {
    const holding = before.cells.findIndex((cell) => withoutHash(cell) === before.id);
    entry = withCell(roster, entry, holding >= 0 ? holding : columnOf(roster, 'id'), entry.id ?? '');
  }
  entry = withFurtherCells(roster, entry, { gradebookId, email });
  if (isDeepStrictEqual(entry, before)) return;
  checkDistinctIds(roster.students.with(place, entry));
  edit.record({ type: 'entry-edited', place, entry, time: now.wall });
  renameSeats(edit, roster);
}

function checkOwnRoster({ settings: { platform } }: Room): void {
  if (platform) throw new ShortlistError('invalid', `This class’s students come from ${platform}. Change them there.`);
}

/** Gives each seat the name of its roster entry, where that differs from the one in the roster `before`. */
export function renameSeats(edit: RoomEdit, before: Roster): void {
  const { seats, settings } = edit.room;
  for (const [place, old] of before.students.entries()) {
    const { name } = (settings.roster as Roster).students[place];
    const seat = seats.withRosterIndex(place);
    if (seat && name !== old.name && name !== seat.name) edit.record({ type: 'renamed', seat: seat.number, name });
  }
}

/** A grade file finds a student by their cells, so a name and an id go into the columns that hold most of the others'. */
function cellMaker(roster: Roster): (student: Pick<Entry, 'name' | 'id'>) => string[] {
  const [idColumn, nameColumn] = [columnOf(roster, 'id'), columnOf(roster, 'name')];
  return ({ name, id }) =>
    roster.columns.map((_, column) => (column === idColumn ? (id ?? '') : column === nameColumn ? name : ''));
}

function newEntries(roster: Roster, students: NonNullable<Checked<'class:roster'>['add']>): Entry[] {
  const cellsOf = cellMaker(roster);
  return students.flatMap((typed) => {
    const student = { name: typed.name.trim(), id: typed.id?.trim() || null };
    if (student.name === '') throw new ShortlistError('invalid', 'A name is needed.');
    // A request that is sent twice adds the student once.
    const listed = student.id === null ? undefined : roster.students[indexOfId(roster, student.id) ?? -1];
    if (listed && comparable(listed.name) === comparable(student.name)) return [];
    return withFurtherCells(roster, { ...student, cells: cellsOf(student) }, typed);
  });
}

/** Matches the new list to the roster by id and, where one of the two entries has no id, by name. */
function merge(roster: Roster, upload: Roster): { updated: Roster; added: Entry[]; missing: string[] } {
  checkDistinctIds(upload.students);
  const matches = new Map<number, Entry>();
  const unmatched = upload.students.filter((entry) => {
    const place = entry.id === null ? null : indexOfId(roster, entry.id);
    if (place === null || matches.has(place)) return true;
    matches.set(place, entry);
    return false;
  });
  const byName = groupBy(roster.students.keys(), (place) => comparable(roster.students[place].name));
  const added = unmatched.filter((entry) => {
    const namesakes = byName.get(comparable(entry.name)) ?? [];
    const place = namesakes.find((i) => !matches.has(i) && (entry.id === null || roster.students[i].id === null));
    if (place !== undefined) matches.set(place, { ...entry, id: entry.id ?? roster.students[place].id });
    return place === undefined;
  });
  const cellsOf = cellMaker(upload);
  const oldColumns = upload.columns.map((heading) => roster.columns.indexOf(heading));
  const students = roster.students.map(
    (entry, place) =>
      matches.get(place) ?? { ...entry, cells: cellsOf(entry).map((cell, i) => entry.cells[oldColumns[i]] || cell) },
  );
  const missing = roster.students.filter((_, place) => !matches.has(place)).map(({ name }) => name);
  return { updated: { ...upload, students }, added, missing };
}

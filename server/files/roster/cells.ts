import type { Roster } from '../../../shared/protocol/roster.ts';
import { type Role, withRole } from './headings.ts';

// What the columns of a stored roster hold. A grade file finds each student by these cells.

type Entry = Roster['students'][number];

/** What each gradebook can find a student by. */
const IDENTIFIERS: Partial<Record<Roster['source'], Role[]>> = {
  canvas: ['number', 'username'],
  moodle: ['email', 'number', 'username'],
  blackboard: ['username'],
  brightspace: ['number', 'username'],
};

export function withoutHash(id: string): string {
  return id.replace(/^#/, '');
}

/** The column that holds most of the students' names or ids, or -1 if none holds any. */
export function columnOf({ columns, students }: Roster, field: 'name' | 'id'): number {
  const counts = columns.map(
    (_, column) => students.filter((entry) => withoutHash(entry.cells[column] ?? '') === entry[field]).length,
  );
  const most = counts.indexOf(Math.max(1, ...counts));
  // Where every id was corrected by hand, no cell shows which column they belong in.
  return most >= 0 || field === 'name' ? most : (firstWithRole(columns, ['number', 'username', 'email']) ?? -1);
}

function firstWithRole(columns: readonly string[], roles: Role[]): number | undefined {
  return roles.flatMap((role) => withRole(columns, role))[0];
}

/** The columns that a teacher fills in beside a student's name and id. Each is null if there is none, or an earlier one serves. */
interface FurtherColumns {
  /** The column by which the roster's own gradebook finds a student. */
  gradebookId: number | null;
  email: number | null;
}

const knownColumns = new WeakMap<Roster, FurtherColumns>();

export function furtherColumns(roster: Roster): FurtherColumns {
  const known = knownColumns.get(roster);
  if (known) return known;
  const { columns, source } = roster;
  const usable = (IDENTIFIERS[source] ?? []).flatMap((role) => withRole(columns, role).slice(0, 1));
  const filled = (column: number): number => roster.students.filter(({ cells }) => cells[column]).length;
  const [fullest] = usable.toSorted((a, b) => filled(b) - filled(a));
  const ids = columnOf(roster, 'id');
  const idIsEnough = fullest === undefined || (usable.includes(ids) && filled(ids) === filled(fullest));
  const gradebookId = idIsEnough ? null : fullest;
  const [email = null] = withRole(columns, 'email');
  const further = { gradebookId, email: email === ids || email === gradebookId ? null : email };
  knownColumns.set(roster, further);
  return further;
}

/** The entry with what was typed for the further columns. What is left out stays as it is. */
export function withFurtherCells(
  roster: Roster,
  entry: Entry,
  typed: Partial<Record<keyof FurtherColumns, string>>,
): Entry {
  const columns = furtherColumns(roster);
  return (['gradebookId', 'email'] as const).reduce((changed, field) => {
    const text = typed[field];
    return text === undefined ? changed : withCell(roster, changed, columns[field], text.trim());
  }, entry);
}

export function withCell({ columns }: Roster, entry: Entry, column: number | null, text: string): Entry {
  return { ...entry, cells: columns.map((_, i) => (i === column ? text : (entry.cells[i] ?? ''))) };
}

/** The roster with each id that was corrected by hand put into the column of the ids, in place of the one from the file. */
export function withCorrectedIds(roster: Roster): Roster {
  const column = columnOf(roster, 'id');
  const students = roster.students.map((entry) => {
    const { id, cells } = entry;
    if (id === null || cells.some((cell) => withoutHash(cell) === withoutHash(id))) return entry;
    return withCell(roster, entry, column, id);
  });
  return { ...roster, students };
}

/** Each student's cell in the roster's column of that role. Without the column, they are empty. */
export function cellsOf({ columns, students }: Roster, role: Role): string[] {
  const [column] = withRole(columns, role);
  return students.map(({ cells }) => cells[column] ?? '');
}

export function emailsOf(roster: Roster): string[] {
  return cellsOf(withCorrectedIds(roster), 'email').map(
    (email, i) => email || (roster.students[i].id?.match(/.+@.+/)?.[0] ?? ''),
  );
}

import type { ReadSettings, RosterReading } from '../../../shared/classroom/reading.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import { Inquiry, naming, quote, refuse } from '../inquiry.ts';
import { checkCount } from '../limits.ts';
import { readTable } from '../table/read-table.ts';
import { cellOf, isAverage, isTotal, isUnitsRow, keyword, type Row, type Table } from '../table/row.ts';
import { chooseIdColumns, chooseNameColumns, type List, nameIn } from './columns.ts';
import { chooseHeader, knownHeader } from './header.ts';
import { type Role, roleOf, sourceOf, withRole } from './headings.ts';
import { looksLikeId, splitLine } from './names.ts';

const LONGEST_CELL = 200;
const KEPT_COLUMNS = 12;
/** Room for titles and totals around a full class. */
const OTHER_ROWS = 100;

/** The labels of the rows that gradebooks put between their headings and their students. */
const GRADEBOOK_ROW = /^(pointspossible|moglichepunkte|puntosposibles|pointspossibles|points|maxpoints|date|duedate)$/;

export function readRoster(
  bytes: Buffer,
  filename: string | null,
  settings: ReadSettings = {},
): Promise<RosterReading> {
  const inquiry = new Inquiry(settings);
  return naming(filename ?? 'Class list', async () => {
    const table = await readTable(bytes, inquiry, (rows) => knownHeader(rows) !== undefined);
    checkCount(table.rows.length - OTHER_ROWS, SERVER_LIMITS.seats, 'students');
    const roster = toRoster(toList(table, inquiry), inquiry);
    checkCount(roster.students.length, SERVER_LIMITS.seats, 'students');
    return { roster, choices: inquiry.choices, notes: inquiry.notes };
  });
}

function toList(table: Table, inquiry: Inquiry): List {
  if (table.rows.length === 0) refuse('is empty');
  const rows = withWholeNames(table, inquiry);
  const header = chooseHeader(rows, inquiry);
  const headings = header?.cells ?? [];
  const below = rows.filter(({ number }) => number > (header?.number ?? 0));
  const isOther = otherRows(headings);
  const others = new Set(below.filter((row, i) => isOther(row) || (header && i === 0 && isUnitsRow(row))));
  const above = rows.filter(({ number }) => number < (header?.number ?? 0));
  inquiry.noteRows(
    [...above, ...others].map(({ number }) => number),
    'left out, as not a student',
  );
  const body = below.filter((row) => !others.has(row));
  if (body.length === 0) refuse('has no students');
  if (body.some(({ cells }) => cells.length > 1)) return { headings, body };
  const lines = body.map(({ number, cells }) => ({ number, cells: Object.values(splitLine(cells[0])) }));
  return { headings: headings.length > 1 ? headings : [], body: lines };
}

/** In a typed list, the comma of "Example, Ana" is part of the name, and separates nothing. */
function withWholeNames({ rows, separator }: Table, inquiry: Inquiry): Row[] {
  const split = rows.filter(({ cells }) => cells.length > 1);
  const isHeader = (row: Row): boolean => row.cells.some(roleOf);
  const hasId = (row: Row): boolean => row.cells.some(looksLikeId);
  if (separator !== ', ' || inquiry.answers.name?.match(/[2-9]/) || split.some((row) => isHeader(row) || hasId(row)))
    return rows;
  // "Ana Example, Blue team" is two columns after all.
  const unlike = split.filter(({ cells }) => cells.length > 2 || cells[0].includes(' '));
  if (unlike.length > split.length / 2) return rows;
  inquiry.noteRows(
    split.map(({ number }) => number),
    'read as “last name, first name”',
  );
  return rows.map(({ number, cells }) => ({ number, cells: [cells.join(', ')] }));
}

/** Tells the rows under these headings that are no student's. */
function otherRows(headings: readonly string[]): (row: Row) => boolean {
  const columnsOf = (...roles: Role[]): number[] => roles.flatMap((role) => withRole(headings, role));
  const nameColumns = headings.length > 0 ? columnsOf('first', 'last', 'name') : [0];
  const idColumns = columnsOf('number', 'email');
  const [loginColumn = -1] = columnsOf('username');
  const isCanvas = sourceOf(headings) === 'canvas';
  return (row) => {
    if (row.cells.length === headings.length && row.cells.every((cell, i) => cell === headings[i])) return true;
    const names = nameColumns.map((column) => cellOf(row, column)).filter(Boolean);
    const login = cellOf(row, loginColumn);
    const numbered = idColumns.some((column) => looksLikeId(cellOf(row, column)));
    // The accounts with which Blackboard and Canvas show a teacher the student's view.
    if (/_previewuser$/.test(login) || (!numbered && /^[0-9a-f]{40}$/.test(login))) return true;
    if (!numbered && isCanvas && /^(studenttest|teststudent)$/.test(keyword(names.join('')))) return true;
    if (names.length > 1) return false;
    const [label = row.cells.find(Boolean) ?? ''] = names;
    // Sum and Suma are also people's names.
    if (isTotal(label) && !/^suma?$/.test(keyword(label))) return true;
    return !numbered && headings.length > 0 && (isAverage(label) || GRADEBOOK_ROW.test(keyword(label)));
  };
}

function toRoster(list: List, inquiry: Inquiry): Roster {
  const source = sourceOf(list.headings);
  const names = chooseNameColumns(list, inquiry);
  const ids = chooseIdColumns(list, names, source, inquiry);
  const kept = list.headings.flatMap((heading, column) => (roleOf(heading) ? [column] : [])).slice(0, KEPT_COLUMNS);
  const students: Roster['students'] = [];
  const holders = new Map<string, { name: string; row: number }>();
  const rows: Record<'nameless' | 'repeated' | 'otherId' | 'noId', number[]> = {
    nameless: [],
    repeated: [],
    otherId: [],
    noId: [],
  };
  for (const row of list.body) {
    const name = nameIn(row, names);
    const idColumn = ids.find((column) => !/^(#?|-|n\/a)$/i.test(cellOf(row, column)));
    const id = idColumn === undefined ? null : idIn(row, idColumn);
    if (name === '' && id === null) {
      rows.nameless.push(row.number);
      continue;
    }
    const cells = kept.map((column) => cellOf(row, column));
    checkStudent(row, list, name, [name, id ?? '', ...cells]);
    const key = id?.normalize('NFKC').toLowerCase();
    const holder = key === undefined ? undefined : holders.get(key);
    if (holder?.name === name) {
      rows.repeated.push(row.number);
      continue;
    }
    if (holder) refuse(`rows ${holder.row} and ${row.number}: two students have the id ${quote(id ?? '')}`);
    if (key !== undefined) holders.set(key, { name, row: row.number });
    if (idColumn !== ids[0]) rows[id === null ? 'noId' : 'otherId'].push(row.number);
    students.push({ name, id, cells });
  }
  if (students.length === 0) refuse('has no students');
  inquiry.noteRows(rows.nameless, 'left out, for want of a name');
  inquiry.noteRows(rows.repeated, 'left out, as a repeat of an earlier row');
  inquiry.noteRows(rows.otherId, `no “${list.headings[ids[0]]}”, so the id is the username or email address`);
  inquiry.noteRows(rows.noId, 'no id, so only a personal link lets the student in');
  if (ids.length === 0) inquiry.notes.push('The list has no ids, so each student needs a personal link.');
  return { source, columns: kept.map((column) => list.headings[column].slice(0, LONGEST_CELL)), students };
}

/** Brightspace puts # before an id, and pandas .0 after it. */
function idIn(row: Row, column: number): string {
  const id = cellOf(row, column);
  if (/^\d[.,]\d+e\+\d+$|^#[A-Z/0]+[!?]$|^#(N\/A|UNCALCULATED)$/i.test(id)) {
    refuse(`row ${row.number}: a spreadsheet has turned the id into ${quote(id)}. Export the list again.`);
  }
  return id.replace(/^#|(?<=^\d+)\.0$/, '');
}

function checkStudent(row: Row, { headings }: List, name: string, texts: string[]): void {
  const place = `row ${row.number}`;
  if (name === '') refuse(`${place}: the student has no name`);
  if (!/\p{L}/u.test(name) || /#([A-Z/0]+[!?]|N\/A|UNCALCULATED)/.test(name))
    refuse(`${place}: ${quote(name)} is not a name`);
  if (/\?\?|\p{L}\?\p{L}/u.test(name))
    refuse(`${place}: ${quote(name)} has lost letters. Save the list as xlsx or "CSV UTF-8".`);
  const long = texts.find((text) => text.length > LONGEST_CELL);
  if (long) refuse(`${place}: ${quote(long)} is longer than the limit of ${LONGEST_CELL} characters`);
  if (row.cells.length > headings.length && !row.stored && headings.some(roleOf)) {
    refuse(`${place}: has more cells than there are headings. Put a name with a comma in quotes.`);
  }
}

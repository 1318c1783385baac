import type { ReadSettings, RosterReading } from '../../../shared/classroom/reading.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import { Inquiry, naming, quote, refuse, type Verdict } from '../inquiry.ts';
import { checkCount } from '../limits.ts';
import { checkQuotes, rowCorrections, sift, sure } from '../table/corrections.ts';
import { readTable } from '../table/read-table.ts';
import { cellOf, type Row, type Table } from '../table/row.ts';
import { chooseNameColumns, type List, nameIn } from './columns.ts';
import { chooseHeader, headingRows, headingsOf, likelyStudents } from './header.ts';
import { roleOf, sourceOf, withRole } from './headings.ts';
import { chooseIdColumns, idIn, isNoId } from './ids.ts';
import { otherRows } from './other-rows.ts';
import { remarkInName, withoutOtherStatuses } from './statuses.ts';
import { withoutSecondTable, withoutShifts } from './stray-rows.ts';
import { tabulate } from './typed-list.ts';

const LONGEST_CELL = 200;
const KEPT_COLUMNS = 12;
/** Room for titles and totals around a full class. */
const OTHER_ROWS = 100;

/** Reads a class list. A caller that passes its own `inquiry` can see how far a refused reading got. */
export function readRoster(
  bytes: Buffer,
  filename: string | null,
  settings: ReadSettings = {},
  inquiry: Inquiry = new Inquiry(settings),
): Promise<RosterReading> {
  return naming(filename ?? 'Class list', async () => {
    const table = await readTable(bytes, inquiry, likelyStudents);
    // A student may take up three lines of a pasted list.
    checkCount(table.rows.length / 3 - OTHER_ROWS, SERVER_LIMITS.seats, 'students');
    const { list, names } = findStudents(table, inquiry);
    const roster = toRoster(list, names, inquiry);
    checkCount(roster.students.length, SERVER_LIMITS.seats, 'students');
    return { roster, choices: inquiry.choices, notes: inquiry.notes };
  });
}

/** The rows that are students, and the columns that hold their names. */
function findStudents(table: Table, inquiry: Inquiry): { list: List; names: number[] } {
  if (table.rows.length === 0) refuse('is empty');
  const rows = tabulate({ ...table, rows: table.rows.map(asShown) }, inquiry);
  inquiry.taken.rows = rows;
  checkQuotes(table, inquiry);
  const header = chooseHeader(rows, inquiry);
  const heads = header ? headingRows(header, rows) : [];
  // The single heading of a typed list says nothing about the ids that stand beside the names.
  const isTyped = heads[0]?.cells.length === 1 && table.rows.every(({ cells }) => cells.length === 1);
  const headings = isTyped ? [] : headingsOf(heads);
  Object.assign(inquiry.taken, { headings, headingRows: heads.map(({ number }) => number) });
  const listOf = (body: Row[]): List => (body.length > 0 ? { headings, body } : refuse('has no students'));

  const isAbove = (row: Row): boolean => row.number < (header?.number ?? 0);
  const others = rows.filter((row) => !heads.includes(row));
  let list = listOf(sift(others, inquiry, (row) => (isAbove(row) ? sure('above the headings') : undefined)));
  list = listOf(withoutSecondTable(list, inquiry));
  const names = chooseNameColumns(list, inquiry);
  list = listOf(withoutShifts(list, names, header, inquiry));
  list = listOf(sift(list.body, inquiry, otherRows(list, names)));
  list = listOf(sift(list.body, inquiry, (row) => remarkInName(row, names)));
  return { list: listOf(withoutOtherStatuses(list, names, inquiry)), names };
}

/** Students know their id as the sheet shows it, with the letters and zeros that its number format adds. */
function asShown(row: Row): Row {
  return row.details ? { ...row, cells: row.cells.map((cell, i) => row.details?.get(i)?.shown ?? cell) } : row;
}

function toRoster(list: List, names: number[], inquiry: Inquiry): Roster {
  const source = sourceOf(list.headings);
  const ids = chooseIdColumns(list, names, source, inquiry);
  if (ids.length > 0) inquiry.taken.roles.set(ids[0], 'id');
  const corrected = rowCorrections(inquiry);
  const kept = list.headings.flatMap((heading, column) => (roleOf(heading) ? [column] : [])).slice(0, KEPT_COLUMNS);
  const emails = withRole(list.headings, 'email');
  const students: Roster['students'] = [];
  const holders = new Map<string, { name: string; row: number }>();
  const unused = new Map<Row, Verdict>();
  const rows: Record<'otherId' | 'noId' | 'noName' | 'unwrapped', number[]> = {
    otherId: [],
    noId: [],
    noName: [],
    unwrapped: [],
  };
  for (const row of list.body) {
    const idColumn = ids.find((column) => !isNoId(cellOf(row, column)));
    const id = idColumn === undefined ? null : idIn(row, idColumn);
    const addresses = [id ?? '', ...emails.map((column) => cellOf(row, column))];
    const name = nameIn(row, names) || (addresses.find((text) => /^\S+@\S+$/.test(text)) ?? '');
    if (name === '' && id === null && !corrected(row)) {
      unused.set(row, sure('it has no name'));
      continue;
    }
    const cells = kept.map((column) => cellOf(row, column));
    checkStudent(row, name, [name, id ?? '', ...cells]);
    const key = id?.normalize('NFKC').toLowerCase();
    const holder = key === undefined ? undefined : holders.get(key);
    if (holder?.name === name && !corrected(row)) {
      unused.set(row, sure('a repeat of an earlier row'));
      continue;
    }
    if (holder) refuse(`rows ${holder.row} and ${row.number}: two students have the id ${quote(id ?? '')}`);
    if (key !== undefined) holders.set(key, { name, row: row.number });
    if (idColumn !== ids[0]) rows[id === null ? 'noId' : 'otherId'].push(row.number);
    if (idColumn !== undefined && id !== cellOf(row, idColumn) && source !== 'brightspace')
      rows.unwrapped.push(row.number);
    if (nameIn(row, names) === '') rows.noName.push(row.number);
    students.push({ name, id, cells });
  }
  sift(list.body, inquiry, (row) => unused.get(row));
  if (students.length === 0) refuse('has no students');
  inquiry.noteRows(rows.unwrapped, 'the marks around the id were taken off');
  inquiry.noteRows(rows.otherId, `no “${list.headings[ids[0]]}”, so the id is the username or email address`);
  inquiry.noteRows(rows.noName, 'no name, so the email address stands in for it');
  inquiry.noteRows(rows.noId, 'no id, so only a personal link lets the student in');
  if (ids.length === 0) inquiry.notes.push('The list has no ids, so each student needs a personal link.');
  return { source, columns: kept.map((column) => list.headings[column].slice(0, LONGEST_CELL)), students };
}

function checkStudent(row: Row, name: string, texts: string[]): void {
  const place = `row ${row.number}`;
  if (name === '') refuse(`${place}: the student has no name`);
  if (!/\p{L}/u.test(name) || /#([A-Z/0]+[!?]|N\/A|UNCALCULATED)/.test(name))
    refuse(`${place}: ${quote(name)} is not a name`);
  if (/\?\?|\p{L}\?\p{L}/u.test(name))
    refuse(`${place}: ${quote(name)} has lost letters. Save the list as xlsx or "CSV UTF-8".`);
  const long = texts.find((text) => text.length > LONGEST_CELL);
  if (long) refuse(`${place}: ${quote(long)} is longer than the limit of ${LONGEST_CELL} characters`);
}

import type { Roster } from '../../../shared/protocol/roster.ts';
import { type Inquiry, OpenQuestion, quote, refuse } from '../inquiry.ts';
import { columnCorrections, columnsWith } from '../table/corrections.ts';
import { cellOf, isDate, preview, type Row, usedColumns } from '../table/row.ts';
import { columnQuestion, columnsLike, type List, numbered, parseColumns } from './columns.ts';
import { isAboutSomeoneElse, type Role, roleOf, withRole } from './headings.ts';
import { looksLikeId, looksLikeName } from './names.ts';

/** A gradebook has a column for each assignment. Those that identify a student come well before this many. */
const OFFERED_COLUMNS = 12;
const ID_ROLES: readonly Role[] = ['number', 'id', 'username', 'email'];

export function isNoId(cell: string): boolean {
  return /^(#?|[-–']|n\/a)$/i.test(cell);
}

/** An id without what exports put around it: Brightspace's #, pandas's .0, and the marks that keep leading zeros. */
export function idIn(row: Row, column: number): string {
  const id = cellOf(row, column);
  if (/^\d[.,]\d+e\+\d+$|^#[A-Z/0]+[!?]$|^#(N\/A|UNCALCULATED)$/i.test(id)) {
    refuse(`row ${row.number}: a spreadsheet has turned the id into ${quote(id)}. Export the list again.`);
  }
  const bare = id.replace(/^=T?\(?(?=["\d])|^mailto:/i, '').replace(/^[#'’‘`´"“<[(]+(.*?)['’"”>\])]*$/, '$1');
  return bare.replace(/(?<=^\d+)[.,]0{1,2}$/, '') || id;
}

/** Tells whether a row has an id or an address that is shaped like the others in its column. */
export function idTest(list: List, names: readonly number[]): (row: Row) => boolean {
  const headed = ID_ROLES.flatMap((role) => withRole(list.headings, role));
  const unheaded = columnsLike(list, (cell) => looksLikeId(cell) && /@|\d{4}/.test(cell) && !isDate(cell));
  const columns = [...new Set([...headed, ...unheaded.slice(0, 4)])].filter((column) => !names.includes(column));
  const tests = columns.map((column) => {
    const cells = filledCells(list, column);
    const lengths = cells
      .filter(looksLikeId)
      .map(({ length }) => length)
      .sort((a, b) => a - b);
    // Usernames need have no digit, so any word can be one.
    if (lengths.length < cells.length / 2 || roleOf(list.headings[column] ?? '') === 'username') {
      return (row: Row) => !isNoId(cellOf(row, column));
    }
    const shortest = Math.min(4, lengths[lengths.length >> 1] - 2);
    return (row: Row) => {
      const cell = cellOf(row, column).replace(/(?<=\d) (?=\d)/g, '');
      return looksLikeId(cell) && cell.length >= shortest && (headed.includes(column) || !isDate(cell));
    };
  });
  return (row) => tests.some((test) => test(row));
}

/** The columns from which a student's id is taken: the first that is filled in for them. */
export function chooseIdColumns(list: List, names: number[], source: Roster['source'], inquiry: Inquiry): number[] {
  const corrections = columnCorrections(inquiry, 'roster');
  const filled = usedColumns(list.body).filter((column) => !names.includes(column));
  const idLike = columnsLike(list, looksLikeId).filter(
    (column) => filled.includes(column) && couldIdentify(list, column),
  );
  const foreign = idLike.filter((column) => isAboutSomeoneElse(list.headings[column] ?? ''));
  const unheaded = idLike.filter((column) => !foreign.includes(column));
  // Canvas's "ID" is a key in its database, which no student knows.
  const roles = ID_ROLES.filter((role) => source !== 'canvas' || role !== 'id');
  const named = roles.map((role) => withRole(list.headings, role).filter((column) => filled.includes(column)));
  const poor = named.flat().filter((column) => identifiesPoorly(list, column));
  const hasBetter = [...named.flat(), ...unheaded].some((column) => !poor.includes(column));
  const passedOver = hasBetter ? poor : [];
  const headed = named.map((columns) => columns.filter((column) => !passedOver.includes(column)));
  const guesses = withoutCopies(
    list,
    unheaded.filter((column) => !passedOver.includes(column)),
  );
  const likely = headed.find((columns) => columns.length > 0) ?? guesses;
  const question = columnQuestion(
    list,
    'id',
    'Which column holds the id that students type to claim their place?',
    [...likely, ...headed.flat(), ...filled.slice(0, OFFERED_COLUMNS)].map((column) => [column]),
    ([column]) => preview(list.body.slice(0, 8).map((row) => cellOf(row, column))),
  );
  question.options.push({ value: 'none', label: 'None', example: 'Students join by personal link' });

  const answer = inquiry.answers.id;
  const answered = answer === undefined ? undefined : answer === 'none' ? [] : parseColumns(list, answer);
  const corrected = columnsWith(corrections, 'id');
  const isRefused = (answered ?? likely).length === 1 && corrections.has((answered ?? likely)[0]);
  const chosen = corrected.length > 0 || isRefused ? corrected : answered;
  if (chosen) {
    inquiry.settle(question, numbered(chosen) || 'none');
    return chosen;
  }
  // Under a heading that we do not know, distinct numbers may as well be marks or telephone numbers.
  const guessed = likely === guesses && list.headings.length > 0;
  if (
    likely.length > 1 ||
    (guessed && likely.some((column) => !isPlainlyIds(list, column) || mayBeAnothers(list, column, names)))
  ) {
    throw new OpenQuestion(question, 'Head that one column "Student ID".');
  }
  for (const column of passedOver) {
    inquiry.notes.push(`“${list.headings[column]}” only counts or groups the rows, so it is not used as the id.`);
  }
  for (const column of likely.length === 0 ? foreign : []) {
    inquiry.notes.push(`“${list.headings[column]}” is about someone else, so it is not used as the id.`);
  }
  if (guessed && likely.length > 0) inquiry.notes.push(`The ids were taken from column ${likely[0] + 1}.`);
  inquiry.settle(question, numbered(likely) || 'none');
  return [...new Set([...likely, ...headed.flat()])];
}

function filledCells({ body }: List, column: number): string[] {
  return body.map((row) => cellOf(row, column)).filter((cell) => !isNoId(cell));
}

/** A form numbers its responses under "ID", and a course's own id is the same in every row. */
function identifiesPoorly(list: List, column: number): boolean {
  const cells = filledCells(list, column);
  const counts = cells.every(
    (cell, i) => /^(0|[1-9]\d{0,3})$/.test(cell) && (i === 0 || Number(cell) > Number(cells[i - 1])),
  );
  if (counts && Number(cells[0]) < 100 && roleOf(list.headings[column]) === 'id') return true;
  const people = new Set(list.body.map(({ cells: all }) => all.filter((cell) => !/\d/.test(cell)).join()));
  return new Set(cells).size === 1 && cells.length === list.body.length && people.size > 1;
}

function withoutCopies(list: List, columns: readonly number[]): number[] {
  const contents = columns.map((column) => filledCells(list, column).join());
  return columns.filter((_, i) => contents.indexOf(contents[i]) === i);
}

/** Addresses, or codes of one length that every student has and that are no mark, postcode or telephone number. */
function isPlainlyIds(list: List, column: number): boolean {
  const cells = filledCells(list, column);
  if (cells.every((cell) => cell.includes('@'))) return true;
  const isCode = (cell: string): boolean =>
    cell.length === cells[0].length && /^([a-z]{1,3}\d{4,}|\d{6,7}|00\d{3})$/i.test(cell);
  return new Set(cells).size === list.body.length && cells.every(isCode);
}

/** Whether the heading shares a word with a column of words that is not the student's name, as "Buddy email" may. */
function mayBeAnothers(list: List, column: number, names: readonly number[]): boolean {
  const wordsOf = (at: number): string[] =>
    (list.headings[at]?.toLowerCase().match(/\p{L}{3,}/gu) ?? []).filter((word) => !roleOf(word));
  const cells = filledCells(list, column);
  const others = columnsLike(list, looksLikeName).filter((other) => !names.includes(other));
  const isPossessive = /['’]s\b/.test(list.headings[column] ?? '') && !/student/i.test(list.headings[column]);
  const isShared = new Set(cells).size < cells.length;
  return isPossessive || isShared || others.flatMap(wordsOf).some((word) => wordsOf(column).includes(word));
}

/** Short numbers are places in the list or marks. */
function couldIdentify(list: List, column: number): boolean {
  const cells = filledCells(list, column);
  const isOther = (cell: string): boolean => /^\d{1,2}([.,]\d*)?(%|\p{L}{1,3})?$/u.test(cell) || isDate(cell);
  return new Set(cells).size > cells.length / 2 && !cells.some(isOther);
}

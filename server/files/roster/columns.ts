import type { Question, ReadSetting } from '../../../shared/classroom/reading.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import { type Inquiry, OpenQuestion, quote, refuse } from '../inquiry.ts';
import { cellOf, keyword, preview, type Row, usedColumns } from '../table/row.ts';
import { type Role, withRole } from './headings.ts';
import { firstNameFirst, looksLikeId, looksLikeName } from './names.ts';

/** A class list's rows, under its headings if it has any. */
export interface List {
  headings: string[];
  body: Row[];
}

/** A gradebook has a column for each assignment. Those that identify a student come well before this many. */
const OFFERED_COLUMNS = 12;

export function nameIn(row: Row, columns: readonly number[]): string {
  const parts = columns.map((column) => cellOf(row, column)).filter((part) => !/^[-.]?$/.test(part));
  return columns.length === 1 ? firstNameFirst(parts[0] ?? '') : parts.join(' ');
}

/** The column with whole names, or those with first and last names. */
export function chooseNameColumns(list: List, inquiry: Inquiry): number[] {
  const likely = likelyNames(list);
  const worded = columnsLike(list, looksLikeName).slice(0, 4);
  const pairs = worded.flatMap((first) => worded.filter((last) => last !== first).map((last) => [first, last]));
  const named = list.body.slice(0, 8).filter((row) => row.cells.some(looksLikeName));
  const question = columnQuestion(
    list,
    'name',
    'Which columns hold the students’ names?',
    [...likely, ...worded.map((column) => [column]), ...pairs],
    (columns) => preview(named.slice(-3).map((row) => nameIn(row, columns))),
  );
  const answer = inquiry.answers.name;
  if (answer === undefined && question.options.length === 0) refuse('has no column of names');
  const unaided = likely.length === 0 && worded.length === 1 && list.headings.length === 0 ? [worded] : likely;
  if (answer === undefined && unaided.length !== 1) {
    throw new OpenQuestion(question, 'Head them "Name", or "First name" and "Last name".');
  }
  const columns = answer === undefined ? unaided[0] : parseColumns(list, answer);
  const empty = columns.find((column) => list.body.every((row) => cellOf(row, column) === ''));
  if (empty !== undefined) inquiry.notes.push(`Column ${empty + 1} is empty, so the names may be incomplete.`);
  inquiry.settle(question, numbered(columns));
  return columns;
}

function likelyNames(list: List): number[][] {
  const [firsts, lasts, names] = (['first', 'last', 'name'] as const).map((role) => withRole(list.headings, role));
  if (firsts.length > 0 && lasts.length > 0) return firsts.flatMap((first) => lasts.map((last) => [first, last]));
  const [half] = [...firsts, ...lasts];
  // "Student" may head numbers.
  const worded = columnsLike(list, looksLikeName);
  const wholes = names.length > 1 ? names.filter((column) => worded.includes(column)) : names;
  if (half === undefined) {
    const [nombre, nom] = ['nombre', 'nom'].map((word) => wholes.find((i) => keyword(list.headings[i]) === word));
    return wholes.length === 1 || (nombre ?? nom) === undefined ? wholes.map((column) => [column]) : [];
  }
  // Beside "Vorname", "Name" is the last name, unless it repeats the first.
  return wholes.map((name) => {
    if (list.body.every((row) => cellOf(row, name).includes(cellOf(row, half)))) return [name];
    return firsts.length > 0 ? [half, name] : [name, half];
  });
}

/** The columns from which a student's id is taken: the first that is filled in for them. */
export function chooseIdColumns(list: List, names: number[], source: Roster['source'], inquiry: Inquiry): number[] {
  // Canvas's "ID" is a key in its database, which no student knows.
  const roles: Role[] = source === 'canvas' ? ['number', 'username', 'email'] : ['number', 'id', 'username', 'email'];
  const filled = usedColumns(list.body).filter((column) => !names.includes(column));
  const headed = roles.map((role) => withRole(list.headings, role).filter((column) => filled.includes(column)));
  const unheaded = columnsLike(list, looksLikeId).filter(
    (column) => filled.includes(column) && couldIdentify(list, column),
  );
  const likely = headed.find((columns) => columns.length > 0) ?? unheaded;
  const question = columnQuestion(
    list,
    'id',
    'Which column holds the id that students type to claim their place?',
    [...likely, ...headed.flat(), ...filled.slice(0, OFFERED_COLUMNS)].map((column) => [column]),
    ([column]) => preview(list.body.slice(0, 8).map((row) => cellOf(row, column))),
  );
  question.options.push({ value: 'none', label: 'None', example: 'Students join by personal link' });
  const answer = inquiry.answers.id;
  if (answer !== undefined) {
    const columns = answer === 'none' ? [] : parseColumns(list, answer);
    inquiry.settle(question, numbered(columns) || 'none');
    return columns;
  }
  // Under a heading that we do not know, distinct numbers may as well be marks or telephone numbers.
  const guessed = likely === unheaded && list.headings.length > 0 && likely.some((column) => !isEmails(list, column));
  if (likely.length > 1 || guessed) throw new OpenQuestion(question, 'Head that one column "Student ID".');
  inquiry.settle(question, numbered(likely) || 'none');
  return [...new Set([...likely, ...headed.flat()])];
}

function isEmails(list: List, column: number): boolean {
  return list.body.every((row) => /@|^$/.test(cellOf(row, column)));
}

/** Short numbers are places in the list or marks. */
function couldIdentify(list: List, column: number): boolean {
  const cells = list.body.map((row) => cellOf(row, column)).filter(Boolean);
  return (
    new Set(cells).size > cells.length / 2 && !cells.some((cell) => /^\d{1,2}([.,]\d*)?%?$|^[\d-]{8}-\d\d$/.test(cell))
  );
}

/** The columns in which most of the filled cells pass the test. */
function columnsLike({ body }: List, test: (cell: string) => boolean): number[] {
  const sample = body.slice(0, 100);
  return usedColumns(sample).filter((column) => {
    const cells = sample.map((row) => cellOf(row, column)).filter(Boolean);
    return cells.filter(test).length > cells.length / 2;
  });
}

function numbered(columns: readonly number[]): string {
  return columns.map((column) => column + 1).join(',');
}

function columnQuestion(
  { headings }: List,
  setting: ReadSetting,
  message: string,
  choices: number[][],
  exampleOf: (columns: number[]) => string,
): Question {
  const options = [...new Map(choices.map((columns) => [numbered(columns), columns]))].map(([value, columns]) => ({
    value,
    label: columns.map((column) => headings[column]?.slice(0, 60) || `Column ${column + 1}`).join(' + '),
    example: exampleOf(columns),
  }));
  return { setting, message, options };
}

/** Columns as a person names them: by heading or by number from 1, several with commas between. */
function parseColumns({ headings, body }: List, answer: string): number[] {
  const width = (usedColumns(body).at(-1) ?? 0) + 1;
  const byHeading = (text: string): number => headings.findIndex((heading) => keyword(heading) === keyword(text));
  return (byHeading(answer) >= 0 && !/^[\d,]+$/.test(answer) ? [answer] : answer.split(',', 4)).map((text) => {
    const column = /^\s*\d+\s*$/.test(text) ? Number(text) - 1 : byHeading(text);
    if (column >= 0 && column < Math.max(width, headings.length)) return column;
    return refuse(`has no column ${quote(text)}. Give a heading, or a number from 1 to ${width}.`);
  });
}

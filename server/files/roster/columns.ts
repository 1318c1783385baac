import type { ColumnRole, Question, ReadSetting } from '../../../shared/classroom/reading.ts';
import { type Inquiry, OpenQuestion, quote, refuse } from '../inquiry.ts';
import { columnCorrections, columnsWith, type Roles } from '../table/corrections.ts';
import { cellOf, keyword, preview, type Row, usedColumns } from '../table/row.ts';
import { roleOf, withRole } from './headings.ts';
import { firstNameFirst, looksLikeName, unquoted, withoutMarks } from './names.ts';

/** A class list's rows, under its headings if it has any. */
export interface List {
  headings: string[];
  body: Row[];
}

/** The roles of the columns that make up a name, in the order in which the name is written. */
const NAME_PARTS: readonly ColumnRole[] = ['first', 'name', 'middle', 'last'];

/** The small words before a last name, such as the Dutch "van der". */
const PARTICLES =
  /^((van|von|v\.?d\.?|de[nrls]?|d[aiou]s?|te[nr]?|het|['’]t|in|op|aan|zu[mr]?|l[aeo]s?|el|al|bin|af)( |$))+$/i;

export function nameIn(row: Row, columns: readonly number[]): string {
  const parts = columns
    .map((column) => unquoted(withoutMarks(cellOf(row, column))))
    .filter((part) => !/^[-.]?$/.test(part));
  return columns.length === 1 ? firstNameFirst(parts[0] ?? '') : parts.join(' ');
}

/** The column with whole names, or the columns with the parts of a name, in the order in which it is written. */
export function chooseNameColumns(list: List, inquiry: Inquiry): number[] {
  const worded = columnsLike(list, looksLikeName).slice(0, 4);
  const likely = likelyNames(list).flatMap((columns) => withOtherParts(list, columns));
  const pairs = worded.flatMap((first) => worded.filter((last) => last !== first).map((last) => [first, last]));
  const [a, b, c] = worded;
  const triples =
    likely.length === 0 && c !== undefined
      ? [
          [a, b, c],
          [c, a, b],
        ]
      : [];
  const named = list.body.slice(0, 8).filter((row) => row.cells.some(looksLikeName));
  const question = columnQuestion(
    list,
    'name',
    'Which columns hold the students’ names?',
    [...likely, ...worded.map((column) => [column]), ...pairs, ...triples],
    (columns) => preview(named.slice(-3).map((row) => nameIn(row, columns))),
  );
  const answer = inquiry.answers.name;
  const unaided = likely.length > 0 ? likely : onlyNames(list, worded);
  const found = answer !== undefined ? parseColumns(list, answer) : unaided.length === 1 ? unaided[0] : [];
  const roles = corrected(found, columnCorrections(inquiry, 'roster'));
  inquiry.taken.roles = roles;
  const columns = NAME_PARTS.flatMap((role) =>
    role === 'middle' ? [...roles.keys()].filter((column) => roles.get(column) === role) : columnsWith(roles, role),
  );
  if (columns.length === 0 && question.options.length === 0) refuse('has no column of names');
  if (columns.length === 0) throw new OpenQuestion(question, 'Head them "Name", or "First name" and "Last name".');
  const empty = columns.find((column) => list.body.every((row) => cellOf(row, column) === ''));
  if (empty !== undefined) inquiry.notes.push(`Column ${empty + 1} is empty, so the names may be incomplete.`);
  const headingsOf = (some: number[]): string =>
    some.map((column) => `“${list.headings[column] || column + 1}”`).join(', ');
  if (columns.length > 2 || (likely.length === 0 && answer === undefined && list.headings.length > 1)) {
    inquiry.notes.push(`The names were taken from ${headingsOf(columns)}.`);
  }
  const middle = list.headings.findIndex((heading, column) => MIDDLE_NAME.test(heading) && !columns.includes(column));
  if (middle >= 0) inquiry.notes.push(`The column ${headingsOf([middle])} is not part of the names.`);
  inquiry.settle(question, numbered(columns));
  return columns;
}

/** These headings mean both names, which in Chinese, Japanese and Korean may be just two characters without a space. */
const BOTH_NAMES = /姓名|氏名|성명/;
const MIDDLE_NAME = /middle|initial|^m\.?i\.?$|отчество/i;

/** The roles of the name's columns, with the user's corrections. A column of whole names replaces all others. */
function corrected(columns: readonly number[], corrections: Roles): Roles {
  const roleAt = (i: number): ColumnRole => {
    if (columns.length === 1) return 'name';
    return i === 0 ? 'first' : i === columns.length - 1 ? 'last' : 'middle';
  };
  const kept = columnsWith(corrections, 'name').length > 0 ? [] : columns;
  return new Map([...kept.map((column, i) => [column, roleAt(i)] as const), ...corrections]);
}

/** Under headings that we do not know, the only column of words holds the names if they are whole names. */
function onlyNames(list: List, worded: number[]): number[][] {
  if (worded.length !== 1) return [];
  const cells = list.body.map((row) => cellOf(row, worded[0]));
  const areWhole = new Set(cells.filter((cell) => cell.includes(' '))).size > cells.length * 0.6;
  return list.headings.length === 0 || areWhole ? [worded] : [];
}

/** The readings of a name, given that a column nearby may hold another part of it. Several mean a question. */
function withOtherParts(list: List, columns: number[]): number[][] {
  const { headings, body } = list;
  const [from, to] = [Math.min(...columns), Math.max(...columns)];
  const cellsOf = (column: number): string[] =>
    body
      .slice(0, 100)
      .map((row) => cellOf(row, column))
      .filter(Boolean);
  const nearby = usedColumns(body.slice(0, 100)).filter(
    (column) =>
      column >= from - 1 &&
      column <= to + 1 &&
      !columns.includes(column) &&
      !roleOf(headings[column] ?? '') &&
      !MIDDLE_NAME.test(headings[column] ?? ''),
  );
  const particle = nearby.find((column) =>
    cellsOf(column).every((cell) => PARTICLES.test(cell) && /\p{Ll}/u.test(cell)),
  );
  if (particle !== undefined && columns.length > 1) return [columns.toSpliced(-1, 0, particle)];
  const isHalf =
    columns.length === 1 &&
    !BOTH_NAMES.test(headings[from] ?? '') &&
    cellsOf(from).filter((cell) => /[ ,]|\p{Lo}{3}/u.test(cell)).length < cellsOf(from).length / 2;
  const words = (column: number): string[] => (headings[column] ?? '').toLowerCase().match(/\p{L}{4,}/gu) ?? [];
  const parts = nearby.filter((column) => {
    const cells = cellsOf(column);
    const areNames = cells.every((cell) => /^[\p{L}'’ -]{2,}$/u.test(cell)) && new Set(cells).size > cells.length / 2;
    const isAlike = words(column).some((word) => word !== 'name' && columns.some((name) => words(name).includes(word)));
    return areNames && (isHalf || isAlike || !headings[column] || (column > from && column < to));
  });
  if (parts.length === 0) return [columns];
  return [[...columns, ...parts], columns.toSpliced(-1, 0, ...parts), columns];
}

function likelyNames(list: List): number[][] {
  const [firsts, lasts, names] = (['first', 'last', 'name'] as const).map((role) => withRole(list.headings, role));
  const inTwo =
    lasts.length === 2 &&
    keyword(list.headings[lasts[0]]) !== keyword(list.headings[lasts[1]]) &&
    lasts.every((last) => /apel|sobren/i.test(list.headings[last]));
  if (inTwo && firsts.length + names.length > 0)
    return (firsts.length > 0 ? firsts : names).map((first) => [first, ...lasts]);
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

/** The columns in which most of the filled cells pass the test. */
export function columnsLike({ body }: List, test: (cell: string) => boolean): number[] {
  const sample = body.slice(0, 100);
  return usedColumns(sample).filter((column) => {
    const cells = sample.map((row) => cellOf(row, column)).filter(Boolean);
    return cells.filter(test).length > cells.length / 2;
  });
}

export function numbered(columns: readonly number[]): string {
  return columns.map((column) => column + 1).join(',');
}

export function columnQuestion(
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
export function parseColumns({ headings, body }: List, answer: string): number[] {
  const width = (usedColumns(body).at(-1) ?? 0) + 1;
  const byHeading = (text: string): number => headings.findIndex((heading) => keyword(heading) === keyword(text));
  return (byHeading(answer) >= 0 && !/^[\d,]+$/.test(answer) ? [answer] : answer.split(',', 4)).map((text) => {
    const column = /^\s*\d+\s*$/.test(text) ? Number(text) - 1 : byHeading(text);
    if (column >= 0 && column < Math.max(width, headings.length)) return column;
    return refuse(`has no column ${quote(text)}. Give a heading, or a number from 1 to ${width}.`);
  });
}

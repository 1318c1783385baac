import type { CandidateFile } from '../../../shared/model/scenario-file.ts';
import { type Inquiry, quote, refuse } from '../inquiry.ts';
import { columnsWith, type Roles, sift, sure } from '../table/corrections.ts';
import { cellOf, type Row, type Table } from '../table/row.ts';
import { checkProbabilities, checkWidth } from './long-table.ts';
import { isNoScore, isNumber, NumberReader } from './numbers.ts';
import { summaryRows } from './summaries.ts';

const numbersOf = (rows: readonly Row[]): number[] => rows.map(({ number }) => number);
const nameOf = (header: Row, column: number): string => cellOf(header, column) || `Column ${column + 1}`;

/** The rows that hold data, without those that sum up other rows. */
function dataRows({ rows }: Table, header: Row, columns: readonly number[], inquiry: Inquiry): Row[] {
  const visible = rows.filter(({ hidden }) => !hidden);
  const body = sift(rows, inquiry, summaryRows(visible, columns));
  for (const row of body) checkWidth(row, header);
  return body;
}

/** One column of past scores for each candidate, each score as likely as any other. */
export function readWideTable(table: Table, header: Row, roles: Roles, inquiry: Inquiry): CandidateFile[] {
  const columns = columnsWith(roles, 'scores');
  const rows = dataRows(table, header, columns, inquiry);
  const numbers = new NumberReader({ ...table, rows }, header, columns, inquiry);
  return columns.map((column) => {
    const name = nameOf(header, column);
    const scored = rows.filter((row) => !isNoScore(cellOf(row, column)));
    if (scored.length === 0) refuse(`row ${header.number}: ${quote(name)} has no scores below it`);
    // Empty cells at the foot of a column only mean that it is shorter than the others, so they need no note.
    const end = scored[scored.length - 1].number;
    const gaps = rows.filter(
      (row) => isNoScore(cellOf(row, column)) && (row.number < end || cellOf(row, column) !== ''),
    );
    inquiry.noteRows(numbersOf(gaps), `no score for “${name}”`);
    return { name, values: scored.map((row) => numbers.read(row, column)) };
  });
}

/** One row of past scores for each candidate. Under headings that are values, a row may hold their chances instead. */
export function readRowTable(table: Table, header: Row, roles: Roles, inquiry: Inquiry): CandidateFile[] {
  const [names] = columnsWith(roles, 'candidate');
  if (names === undefined) refuse('has no column with the candidates’ names');
  const columns = columnsWith(roles, 'scores');
  const rows = dataRows(table, header, columns, inquiry);
  const numbers = new NumberReader({ ...table, rows }, header, columns, inquiry);
  const dashed = rows.filter((row) =>
    columns.some((column) => cellOf(row, column) !== '' && isNoScore(cellOf(row, column))),
  );
  inquiry.noteRows(numbersOf(dashed), 'a cell that holds no score was passed over');
  inquiry.notes.push('Each row was read as one candidate.');
  const read = rows.map((row) => {
    const scored = columns.filter((column) => !isNoScore(cellOf(row, column)));
    if (cellOf(row, names) === '') refuse(`row ${row.number}: the candidate has no name`);
    if (scored.length === 0) refuse(`row ${row.number}: ${quote(cellOf(row, names))} has no scores`);
    return { name: cellOf(row, names), scored, values: scored.map((column) => numbers.read(row, column)) };
  });
  const areChances =
    columns.every((column) => isNumber(cellOf(header, column))) &&
    read.every(({ values }) => Math.abs(sum(values) - 1) <= 0.02);
  if (!areChances) return read.map(({ name, values }) => ({ name, values }));
  inquiry.notes.push('The headings were read as values, and the cells as their chances.');
  const headings = new NumberReader({ ...table, rows: [header] }, header, columns, inquiry);
  return read.map(({ name, scored, values }) => ({
    name,
    values: scored.map((column) => headings.read(header, column)),
    weights: values,
  }));
}

/** One column of values, and for each candidate a column with the chance or the count of each value. */
export function readGrid(table: Table, header: Row, roles: Roles, inquiry: Inquiry): CandidateFile[] {
  const [value] = columnsWith(roles, 'value');
  if (value === undefined) refuse('has no column of values');
  const columns = columnsWith(roles, 'scores');

  const lastValue = table.rows.findLast((row) => isNumber(cellOf(row, value)))?.number ?? 0;
  const rows = sift(table.rows, inquiry, (row) => (row.number > lastValue ? sure('it has no value') : undefined));
  for (const row of rows) checkWidth(row, header);
  const numbers = new NumberReader({ ...table, rows }, header, [value, ...columns], inquiry);
  inquiry.notes.push(`“${nameOf(header, value)}” was read as the values, and the other columns as their chances.`);
  return columns.map((column) => {
    const name = nameOf(header, column);
    const given = rows.filter((row) => !isNoScore(cellOf(row, column)) && numbers.read(row, column) > 0);
    if (given.length === 0) refuse(`row ${header.number}: ${quote(name)} has no chances below it`);
    const weights = given.map((row) => numbers.read(row, column));
    if (weights.every((weight) => weight < 1)) checkProbabilities({ name, rows: numbersOf(given), weights }, false);
    return { name, values: given.map((row) => numbers.read(row, value)), weights };
  });
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

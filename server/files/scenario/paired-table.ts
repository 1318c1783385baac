import type { CandidateFile } from '../../../shared/model/scenario-file.ts';
import { type Inquiry, quote, refuse } from '../inquiry.ts';
import { sift, sure } from '../table/corrections.ts';
import { cellOf, isTotal, keyword, type Row, type Table } from '../table/row.ts';
import { checkProbabilities, checkWidth, roleOf } from './long-table.ts';
import { addsUpTo, isNoScore, NumberReader } from './numbers.ts';

/** One candidate's two columns. */
export interface Pair {
  value: number;
  chance: number;
}

const WORD = /\p{L}+|%/gu;

/** What a word in a heading, as in "Steady probability" or "P(Steady)", says that the column holds. */
function rolesIn(heading: string): ReturnType<typeof roleOf>[] {
  return (heading.match(WORD) ?? []).map((word) => (word === '%' ? 'probability' : roleOf(word)));
}

export function headsChances(heading: string): boolean {
  return rolesIn(heading).some((role) => role === 'probability' || role === 'weight');
}

/** A heading without the words that say what its column holds. */
function nameIn(heading: string): string {
  const rest = heading.replace(WORD, (word) =>
    rolesIn(word).some((role) => role && role !== 'candidate') ? '' : word,
  );
  return rest.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, '').replace(/ +/g, ' ');
}

/** The pairs, if half of four or more columns hold chances. They are `headed` if the headings say so, and not just the sums. */
export function findPairs(
  header: Row,
  rows: readonly Row[],
  columns: readonly number[],
): { pairs: Pair[]; headed: boolean } | undefined {
  const tests = [
    (column: number) => headsChances(cellOf(header, column)),
    ...[1, 100].map(
      (whole) => (column: number) =>
        addsUpTo(
          whole,
          rows.filter(({ cells }) => !cells.some(isTotal)),
          column,
        ),
    ),
  ];
  for (const test of columns.length < 4 || columns.length % 2 > 0 ? [] : tests) {
    const chances = new Set(columns.filter(test));
    if (2 * chances.size !== columns.length) continue;
    const values = columns.filter((column) => !chances.has(column));
    const nameOf = (column: number): string => keyword(nameIn(cellOf(header, column)));
    const named = new Map([...chances].map((column) => [nameOf(column), column]));
    const byName = [...new Set(values.flatMap((value) => named.get(nameOf(value)) ?? []))];
    const partners = byName.length === values.length ? byName : [...chances];
    return { pairs: values.map((value, i) => ({ value, chance: partners[i] })), headed: test === tests[0] };
  }
  return undefined;
}

/** The pairs of a table that the user says has them. Where nothing shows which is which, each value comes first. */
export function pairsOf(header: Row, rows: readonly Row[], columns: readonly number[]): Pair[] {
  if (columns.length % 2 > 0)
    refuse(`row ${header.number}: its ${columns.length} columns of numbers do not form pairs`);
  const inTurn = columns.flatMap((value, i) => (i % 2 === 0 ? { value, chance: columns[i + 1] } : []));
  return findPairs(header, rows, columns)?.pairs ?? inTurn;
}

/** A column of values and a column of their chances for each candidate. The names may stand in the row `above`. */
export function readPairs(
  table: Table,
  header: Row,
  above: Row | undefined,
  pairs: readonly Pair[],
  inquiry: Inquiry,
): CandidateFile[] {
  const lastValue =
    table.rows.findLast((row) => pairs.some(({ value }) => !isNoScore(cellOf(row, value))))?.number ?? 0;
  const rows = sift(table.rows, inquiry, (row) => {
    if (row.cells.some(isTotal)) return sure('a total');
    return row.number > lastValue ? sure('it has no value') : undefined;
  });
  for (const row of rows) checkWidth(row, header);
  const columns = pairs.flatMap(({ value, chance }) => [value, chance]);
  const numbers = new NumberReader({ ...table, rows }, header, columns, inquiry);
  inquiry.notes.push('The columns were read in pairs, as a candidate’s values and their chances.');
  return pairs.map(({ value, chance }, i) => {
    const names = [header, above].flatMap((row) =>
      row ? [value, chance].map((column) => nameIn(cellOf(row, column))) : [],
    );
    const name = names.find(Boolean) ?? `Candidate ${i + 1}`;
    const given = rows.filter((row) => !isNoScore(cellOf(row, value)) || !isNoScore(cellOf(row, chance)));
    if (given.length === 0) refuse(`row ${header.number}: ${quote(name)} has no values below it`);
    const [values, weights] = [value, chance].map((column) => given.map((row) => numbers.read(row, column)));
    if (rolesIn(cellOf(header, chance)).includes('probability')) {
      checkProbabilities({ name, rows: given.map(({ number }) => number), weights }, true);
    }
    return { name, values, weights };
  });
}

import { stripVTControlCharacters } from 'node:util';
import { checkCount, FILE_LIMITS } from '../limits.ts';

export interface Row {
  /** As a spreadsheet shows it: from 1, with empty rows counted. */
  number: number;
  /** Without the empty cells at its end. */
  cells: string[];
  /** In a workbook, the cells that are stored as numbers, and so have no decimal mark to doubt. */
  stored?: boolean[];
  /** In a text file, the number of cells with the empty ones at the end counted. */
  fields?: number;
  /** In a typed list, whether the line had a number or a bullet in front. */
  listed?: boolean;
  /** In a workbook, whether the row is hidden or filtered away. */
  hidden?: boolean;
  /** In a workbook, what single cells hold besides their value, by column. */
  details?: Map<number, CellDetail>;
}

export interface CellDetail {
  /** A whole number as its format shows it, such as S000451 for 451. */
  shown?: string;
  /** What the cell's formula is worked out from: several cells of its own column, or of its own row. */
  summarises?: 'column' | 'row';
}

export interface Table {
  /** None is empty. */
  rows: Row[];
  /** Null in a workbook. */
  separator: string | null;
  /** The whole of a text file. */
  text?: string;
  /** The rows in which a quotation mark is opened and never closed. Their cells are given without the marks. */
  unclosed?: number[];
  hiddenColumns?: ReadonlySet<number>;
}

/** Longer than any cell that is used. Normalising takes quadratic time at worst, so the rest is cut off. */
const LONGEST_CELL = 1000;

/** What a person sees in a cell. Joiners stay, because Persian names and emoji need them. */
function cleanCell(text: string): string {
  if (/^[!-<>-~]*$/.test(text)) return text;
  return stripVTControlCharacters(text.replace(/\s+/g, ' ').slice(0, LONGEST_CELL))
    .replace(/^="(.*)"$/, '$1')
    .replace(/(?!\u200C|\u200D|\s)[\p{Cc}\p{Cf}]|\uFEFF/gu, '')
    .replace(/ +/g, ' ')
    .trim()
    .normalize();
}

export function toRows(records: string[][], stored?: boolean[][]): Row[] {
  const rows = records.flatMap((record, i) => {
    const cells = record.map(cleanCell);
    while (cells.at(-1) === '') cells.pop();
    return cells.length === 0
      ? []
      : [{ number: i + 1, cells, stored: stored?.[i], fields: stored ? undefined : record.length }];
  });
  const columns = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  checkCount(columns, FILE_LIMITS.columns, 'columns');
  checkCount(rows.length * columns, FILE_LIMITS.cells, 'cells');
  return rows;
}

export function cellOf(row: Row, column: number): string {
  return row.cells[column] ?? '';
}

/** The columns that hold anything in these rows. */
export function usedColumns(rows: readonly Row[]): number[] {
  const used = new Set<number>();
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      if (cell !== '') used.add(column);
    });
  }
  return [...used].sort((a, b) => a - b);
}

/** A heading reduced to its letters and digits, without case, accents or a remark in brackets. */
export function keyword(heading: string): string {
  return heading
    .slice(0, 200)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=\S.*)[([].*[)\]]/, '')
    .replace(/\p{M}/gu, '')
    .normalize()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Looks a heading up in lists of keywords, each list separated by spaces. */
export function keywordLookup<Role extends string>(lists: Record<Role, string>): (heading: string) => Role | undefined {
  const entries = Object.entries(lists) as [Role, string][];
  const roles = new Map(entries.flatMap(([role, words]) => words.split(/\s+/).map((word) => [keyword(word), role])));
  return (heading) => roles.get(keyword(heading));
}

export function isTotal(cell: string): boolean {
  return /^((sub|grand)?totals?|sum|summe|gesamt|insgesamt|suma|somme|totale|totaal)$/.test(keyword(cell));
}

export function isAverage(cell: string): boolean {
  return /^((class|overall)?average|avg|mean|median|mittelwert|durchschnitt|media|promedio|moyenne)$/.test(
    keyword(cell),
  );
}

/** Whether the word names a statistic other than a total or an average. */
export function isStatistic(cell: string): boolean {
  return /^(sd|stdev|stddev|std|standarddeviation|variance|(max|min)(imum|imo)?|highest|lowest|count)$/.test(
    keyword(cell),
  );
}

/** Whether the texts differ only in a number or a last single letter, as "Week 1" and "Week 2" do. */
export function isSeries(texts: readonly string[]): boolean {
  const stems = new Set(texts.map((text) => text.replace(/\d+|(?<= )\p{L}$/gu, '#')));
  return texts.length > 1 && stems.size === 1 && [...stems][0].includes('#');
}

/** Whether the cell starts with a date or a time of day, or is a season such as 2021/22. */
export function isDate(cell: string): boolean {
  return /^(\d{1,4}([-./])\d\d?\2\d{1,4}\b|\d\d?:\d\d|(19|20)\d\d[-/–](\d\d){1,2}$)/.test(cell);
}

/** The distinct texts with how often each occurs, the commonest first. */
export function tally(texts: readonly string[]): [text: string, count: number][] {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

const UNIT = /^([([].*[)\]]|[-–—%€$£#]|units?|text|number|string|points|pts|eur|usd|kg|)$/i;

/** A row under the headings that only says what their columns are measured in. */
export function isUnitsRow(row: Row): boolean {
  return row.cells.every((cell) => UNIT.test(cell) && !/\d/.test(cell));
}

export function preview(cells: readonly string[]): string {
  return cells.filter(Boolean).slice(0, 3).join(', ').slice(0, 80);
}

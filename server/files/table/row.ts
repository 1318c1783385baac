import { stripVTControlCharacters } from 'node:util';
import { checkCount, FILE_LIMITS } from '../limits.ts';

export interface Row {
  /** As a spreadsheet shows it: from 1, with empty rows counted. */
  number: number;
  /** Without the empty cells at its end. */
  cells: string[];
  /** In a workbook, the cells that are stored as numbers, and so have no decimal mark to doubt. */
  stored?: boolean[];
}

export interface Table {
  /** None is empty. */
  rows: Row[];
  /** Null in a workbook. */
  separator: string | null;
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
    return cells.length === 0 ? [] : [{ number: i + 1, cells, stored: stored?.[i] }];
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

const UNIT = /^([([].*[)\]]|[-–—%€$£#]|units?|text|number|string|points|pts|eur|usd|kg|)$/i;

/** A row under the headings that only says what their columns are measured in. */
export function isUnitsRow(row: Row): boolean {
  return row.cells.every((cell) => UNIT.test(cell) && !/\d/.test(cell));
}

export function preview(cells: readonly string[]): string {
  return cells.filter(Boolean).slice(0, 3).join(', ').slice(0, 80);
}

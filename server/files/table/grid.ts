import type { Grid, GridRow } from '../../../shared/classroom/reading.ts';
import type { Taken } from '../inquiry.ts';

/** A preview lists the largest class whole. Of a wide table it lists fewer columns, so that the reply stays small. */
const LISTED = { rows: 5200, cells: 100_000, columns: 100, characters: 80 };

/** What a preview shows of a reading, however far the reading got. Null if the file held no table. */
export function toGrid({ rows, headings, headingRows, leftOut, roles }: Taken): Grid | null {
  if (rows.length === 0) return null;
  // Totals and footers stand at the end, so the last rows are always listed.
  const listed = rows.length > LISTED.rows ? [...rows.slice(0, LISTED.rows - 100), ...rows.slice(-100)] : rows;
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const length = Math.min(width, LISTED.columns, Math.floor(LISTED.cells / listed.length));
  const cut = (cell: string): string =>
    cell.length > LISTED.characters ? `${cell.slice(0, LISTED.characters)}…` : cell;
  const useOf = (number: number): Pick<GridRow, 'use' | 'why'> => {
    if (headingRows.includes(number)) return { use: 'heading' };
    const verdict = leftOut.get(number);
    return verdict ? { use: verdict.sure ? 'out' : 'doubtful', why: verdict.why } : { use: 'in' };
  };
  return {
    rows: listed.map(({ number, cells }) => ({ number, cells: cells.slice(0, length).map(cut), ...useOf(number) })),
    columns: Array.from({ length }, (_, i) => ({ heading: cut(headings[i] ?? ''), role: roles.get(i) ?? 'skip' })),
    unlisted: { rows: rows.length - listed.length, columns: width - length },
  };
}

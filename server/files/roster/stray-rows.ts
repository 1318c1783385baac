import { type Inquiry, refuse, type Verdict } from '../inquiry.ts';
import { doubt, rowCorrections, sift, sure } from '../table/corrections.ts';
import { cellOf, type Row, usedColumns } from '../table/row.ts';
import type { List } from './columns.ts';
import { roleOf, withRole } from './headings.ts';
import { looksLikeId, looksLikeName } from './names.ts';

/**
 * Deals with a second table under headings of its own, as in a meeting's attendance report. Its cells are moved to the
 * first table's columns. Those who are in the first table too are left out, and the others are asked about.
 */
export function withoutSecondTable({ headings, body }: List, inquiry: Inquiry): Row[] {
  const known = new Set(headings.filter(Boolean));
  const isHeader = ({ cells }: Row): boolean =>
    !cells.some(looksLikeId) && new Set(cells.filter((cell) => known.has(cell))).size >= 2;
  const start = body.findIndex((row) => isHeader(row) && `${row.cells}` !== `${headings}`);
  if (start < 1) return body;
  const seen = new Set(
    body.slice(0, start).flatMap(({ cells }) => cells.filter((cell) => /@|^\S*\d{4}\S*$/.test(cell))),
  );
  const verdicts = new Map<Row, Verdict>();
  let own = headings;
  const moved = body.slice(start).map((row) => {
    if (isHeader(row)) own = row.cells;
    const result = { ...row, fields: undefined, cells: headings.map((heading) => cellOf(row, own.indexOf(heading))) };
    const isNew = own !== row.cells && row.cells.length > 1 && !row.cells.some((cell) => seen.has(cell));
    verdicts.set(result, isNew ? doubt('it is in a second table') : sure('part of a second table'));
    return result;
  });
  return sift([...body.slice(0, start), ...moved], inquiry, (row) => verdicts.get(row));
}

/**
 * A comma in a name that is not in quotes moves the row's other cells one column to the right. Such a row is refused,
 * unless the user takes it in, which joins the two parts of the name.
 */
export function withoutShifts(
  { headings, body }: List,
  names: readonly number[],
  header: Row | undefined,
  inquiry: Inquiry,
): Row[] {
  if (header?.fields === undefined) return body;
  const width = header.fields;
  const corrected = rowCorrections(inquiry);
  const shapeOf = (cell: string): string => (cell.includes('@') ? 'address' : /^\S*\d{3}\S*$/.test(cell) ? 'code' : '');
  const sample = body.slice(0, 200);
  const shapes = new Map(
    usedColumns([header])
      .slice(0, 20)
      .map((column) => [column, new Set(sample.map((row) => shapeOf(cellOf(row, column))))]),
  );
  const headed = [...withRole(headings, 'number'), ...withRole(headings, 'email')];
  const isShifted = (row: Row): boolean => {
    if (row.cells.length > headings.length && headings.some(roleOf)) return true;
    const isLong = (row.fields ?? 0) > width;
    return [...shapes].some(([column, usual]) => {
      const next = shapeOf(cellOf(row, column + 1));
      if (!next || column <= names[0] || !looksLikeName(cellOf(row, column))) return false;
      return headed.includes(column)
        ? isLong || (usual.has(next) && (shapes.get(column + 1)?.size ?? 0) > 1)
        : isLong && usual.has(next);
    });
  };
  const shifted = new Set(
    body.filter((row) => corrected(row) !== 'out' && !inquiry.taken.leftOut.has(row.number) && isShifted(row)),
  );
  const unsettled = [...shifted].filter((row) => !corrected(row));
  for (const { number } of unsettled) inquiry.taken.leftOut.set(number, doubt('its cells are shifted'));
  if (unsettled.length > 0) {
    refuse(
      `row ${unsettled[0].number}: has more cells than there are headings for. Put a name with a comma in quotes, or take the row in to have the name joined.`,
    );
  }
  inquiry.noteRows(
    [...shifted].map(({ number }) => number),
    'two cells were joined into one name',
  );
  const [at] = names;
  return body.map((row) =>
    shifted.has(row) ? { ...row, cells: row.cells.toSpliced(at, 2, `${row.cells[at]}, ${row.cells[at + 1]}`) } : row,
  );
}

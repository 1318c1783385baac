import type { Inquiry } from '../inquiry.ts';
import { cellOf, isDate, preview, type Row, usedColumns } from '../table/row.ts';
import { roleOf } from './headings.ts';
import { looksLikeId, looksLikeName } from './names.ts';

const TITLE =
  /:$|^#|\b(class|course|list|roster|students|section|semester|term|week|klasse|kurs|liste|clase|curso|lista)\b/i;

/** The row near the top with the most headings that we know. */
export function knownHeader(rows: readonly Row[]): Row | undefined {
  const top = rows.slice(0, 30);
  // An id or an address marks a student's row, even if the student's last name is Last.
  const scores = top.map(({ cells }) => {
    const known = cells.filter(roleOf).length;
    return known === 1 && cells.some((cell) => /^\d+$|@/.test(cell)) ? 0 : known;
  });
  const best = Math.max(0, ...scores);
  return best > 0 ? top[scores.indexOf(best)] : undefined;
}

/** How many students a sheet seems to list. It is 0 only for a sheet without known headings and without names. */
export function likelyStudents(rows: readonly Row[]): number {
  const header = knownHeader(rows);
  if (header) return Math.max(0.5, rows.length - 1 - rows.indexOf(header));
  const isName = (cell: string): boolean => /^[\p{Lu}\p{Lo}][\p{L}'’.-]*(,? [\p{L}'’.-]+){0,3}$/u.test(cell);
  const isWholeName = (cell: string): boolean => isName(cell) && / \P{Ll}\S*$|^\p{Lo}+$/u.test(cell);
  const hasId = (cell: string): boolean => /\S@\S|\d{5}/.test(cell);
  const isStudent = ({ cells }: Row): boolean =>
    cells.some((cell) => isWholeName(cell) || hasId(cell)) || cells.filter(isName).length > 1;
  const students = rows.filter(isStudent).length;
  return students > 1 && students > rows.length / 2 ? students : 0;
}

/** The last row before the students, if there is one. */
export function chooseHeader(rows: readonly Row[], inquiry: Inquiry): Row | undefined {
  const known = knownHeader(rows);
  const evident = known ? plainHeader(known, rows) : (headerAboveIds(rows) ?? headerByShape(rows));
  const marked = rows.findIndex(({ number }) => `${number}` === (inquiry.answers.header ?? evident));
  const offered = rows.slice(0, Math.max(5, marked + 3, known ? rows.indexOf(known) + 1 : 0));
  const options = [
    { value: 'none', label: 'None: the first row is a student', example: preview(rows[0].cells) },
    ...offered.map(({ number, cells }) => ({ value: `${number}`, label: `Row ${number}`, example: preview(cells) })),
  ];
  const chosen = inquiry.choose(
    { setting: 'header', message: 'Which row is the last heading or title above the students?', options },
    evident,
    'Head the columns "Name" and "Student ID".',
  );
  return rows.find(({ number }) => `${number}` === chosen);
}

/** In a bare list, a lone "Student" some way down may be a heading or somebody's name. */
function plainHeader(known: Row, rows: readonly Row[]): string | undefined {
  const above = rows.slice(0, rows.indexOf(known));
  const doubtful = known.cells.filter(roleOf).length === 1 && above.length > 1 && !above.some(isTitle);
  return doubtful ? undefined : `${known.number}`;
}

function isTitle({ cells }: Row): boolean {
  return TITLE.test(cells[0]);
}

/** The rows of headings: the header, and the row above or below it if merged cells spread the headings over two. */
export function headingRows(header: Row, rows: readonly Row[]): Row[] {
  const at = rows.indexOf(header);
  const fillsGap = (row: Row, other: Row): boolean =>
    row.cells.some((cell, i) => cell !== '' && cellOf(other, i) === '');
  const isPair = (upper?: Row, lower?: Row): boolean =>
    upper !== undefined &&
    lower?.number === upper.number + 1 &&
    [upper, lower].every(({ cells }) => cells.filter(Boolean).length > 1 && !cells.some(looksLikeId)) &&
    fillsGap(upper, lower) &&
    (fillsGap(lower, upper) || lower.cells.filter(roleOf).length > 1);
  if (isPair(header, rows[at + 1]) && rows.length > at + 2) return [header, rows[at + 1]];
  return isPair(rows[at - 1], header) ? [rows[at - 1], header] : [header];
}

/** Each column's heading. Of two rows the lower one is the more exact. */
export function headingsOf([upper, lower]: readonly Row[]): string[] {
  if (!lower) return upper?.cells ?? [];
  const length = Math.max(upper.cells.length, lower.cells.length);
  return Array.from({ length }, (_, column) => cellOf(lower, column) || cellOf(upper, column));
}

/** Under titles and course details, the header is the last row of words that covers the first student's id. */
function headerAboveIds(rows: readonly Row[]): string | undefined {
  const isId = (cell: string): boolean => looksLikeId(cell) && /@|\d{4}/.test(cell) && !isDate(cell);
  const top = rows.slice(0, 40);
  const first = top.findIndex((row, i) =>
    row.cells.some((cell, column) => isId(cell) && top[i + 1] && isId(cellOf(top[i + 1], column))),
  );
  if (first < 1) return undefined;
  const column = top[first].cells.findIndex(isId);
  const header = top.slice(0, first).findLast((row) => looksLikeName(cellOf(row, column)) && row.cells.length > 1);
  return header && `${header.number}`;
}

/** Without a known heading, a header shows as words above a column of ids. Undefined where nothing shows. */
function headerByShape(rows: readonly Row[]): string | undefined {
  const [first, ...rest] = rows;
  if (rest.length === 0) return 'none';
  const isIds = (column: number): boolean =>
    rest.filter((row) => looksLikeId(cellOf(row, column))).length > rest.length / 2;
  const columns = usedColumns(rows.slice(0, 100));
  const ids = columns.filter(isIds);
  const sharesId = (column: number): boolean =>
    looksLikeId(cellOf(first, column)) &&
    (ids.includes(column) || (column > 0 && rest.some((row) => /@|\d{4}/.test(cellOf(row, column)))));
  // In "Economics 2026", the year only looks like an id.
  const isYear = (row: Row): boolean => row.cells.length === 2 && /^20\d\d$/.test(row.cells[1]);
  if (isYear(first) && !rest.some((row) => cellOf(row, 1).length === 4)) return undefined;
  if (columns.some(sharesId) || first.cells.some((cell) => /^\S+@\S+$/.test(cell))) return 'none';
  if (ids.some((column) => looksLikeName(cellOf(first, column)))) return `${first.number}`;
  // A first line that lacks only the id is judged later, like any other such row.
  if (
    columns.length === 2 &&
    first.cells.length === 1 &&
    !isTitle(first) &&
    rest.every(({ cells }) => cells.length === 1 || looksLikeId(cells[1]))
  )
    return 'none';
  if (columns.length > 1) return undefined;
  const hasDigit = (row: Row): boolean => /\d/.test(row.cells.join());
  return (isTitle(first) && !rest.every(isTitle)) || (hasDigit(first) && !rest.some(hasDigit)) ? undefined : 'none';
}

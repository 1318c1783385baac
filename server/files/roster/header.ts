import type { Inquiry } from '../inquiry.ts';
import { cellOf, preview, type Row, usedColumns } from '../table/row.ts';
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

/** The last row before the students, if there is one. */
export function chooseHeader(rows: readonly Row[], inquiry: Inquiry): Row | undefined {
  const known = knownHeader(rows);
  const offered = rows.slice(0, Math.max(5, known ? rows.indexOf(known) + 1 : 0));
  const options = [
    { value: 'none', label: 'None: the first row is a student', example: preview(rows[0].cells) },
    ...offered.map(({ number, cells }) => ({ value: `${number}`, label: `Row ${number}`, example: preview(cells) })),
  ];
  const chosen = inquiry.choose(
    { setting: 'header', message: 'Which row is the last heading or title above the students?', options },
    known ? plainHeader(known, rows) : headerByShape(rows),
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

/** Without a known heading, a header shows as words above a column of ids. Undefined where nothing shows. */
function headerByShape(rows: readonly Row[]): string | undefined {
  const [first, ...rest] = rows;
  if (rest.length === 0) return 'none';
  const isIds = (column: number): boolean =>
    rest.filter((row) => looksLikeId(cellOf(row, column))).length > rest.length / 2;
  const columns = usedColumns(rows.slice(0, 100));
  const ids = columns.filter(isIds);
  if (ids.some((column) => looksLikeId(cellOf(first, column)))) return 'none';
  if (ids.some((column) => looksLikeName(cellOf(first, column)))) return `${first.number}`;
  if (columns.length > 1) return undefined;
  const hasDigit = (row: Row): boolean => /\d/.test(row.cells.join());
  return (isTitle(first) && !rest.every(isTitle)) || (hasDigit(first) && !rest.some(hasDigit)) ? undefined : 'none';
}

import { type Inquiry, refuse } from '../inquiry.ts';
import { isUnitsRow, preview, type Row, usedColumns } from '../table/row.ts';
import { findLongHeader } from './long-table.ts';
import { isNoScore, isNumber, unitOf } from './numbers.ts';

const isNumeric = (cell: string): boolean => isNumber(cell) || unitOf(cell) !== undefined;

/** The row of headings. For a table without one, it is a row numbered 0 that names the columns by their place. */
export function chooseHeader(rows: readonly Row[], inquiry: Inquiry): Row {
  const top = rows.slice(0, 50);
  const answer = inquiry.answers.header;
  const known = findLongHeader(rows);
  const texts = top.map(({ cells }) => cells.filter((cell) => !isNoScore(cell) && !isNumeric(cell)).length);
  const numbers = top.map(({ cells }) => cells.filter(isNumeric).length);
  const mostly = numbers.findIndex((count, i) => count > texts[i]);
  const firstData = mostly >= 0 ? mostly : numbers.findIndex(Boolean);
  const worded = top.slice(0, Math.max(0, firstData)).filter((row, i) => numbers[i] === 0 && !isUnitsRow(row));
  const width = (row: Row): number => new Set(row.cells.filter(Boolean)).size;
  const [last, before] = worded.filter((row) => width(row) === Math.max(...worded.map(width))).toReversed();
  const isNumbered =
    firstData >= 0 && (!last || width(last) === 1) && headsWithNumbers(top[firstData], top[firstData + 1]);
  const likely = known ?? (isNumbered ? top[firstData] : last);
  const offered = [
    likely,
    ...worded.toReversed(),
    ...top.slice(0, 5),
    rows.find(({ number }) => `${number}` === answer),
  ];
  const options = [...new Set(offered)].flatMap((row) =>
    row ? [{ value: `${row.number}`, label: `Row ${row.number}`, example: preview(row.cells) }] : [],
  );
  options.push({ value: 'none', label: 'None: the table has no headings', example: '' });
  if (firstData < 0 && !known && answer === undefined) {
    inquiry.settle({ setting: 'header', message: 'Which row holds the headings?', options }, 'none');
    refuse('has no numbers. Give a column of scores for each candidate, or columns candidate and value.');
  }
  const message = likely
    ? `Does row ${likely.number} or an earlier one hold the candidates’ names?`
    : `In row ${top[Math.max(0, firstData)].number}: there is no row of names above the numbers. Which row holds the headings?`;
  const isPlain = likely && (likely !== last || known || before?.number !== last.number - 1);
  const chosen = inquiry.choose(
    { setting: 'header', message, options: likely ? options : [...options.slice(-1), ...options.slice(0, -1)] },
    isPlain ? `${likely.number}` : undefined,
    'Keep one row of names above the numbers.',
  );
  const unnamed = (): string[] =>
    Array.from({ length: (usedColumns(rows).at(-1) ?? 0) + 1 }, (_, i) => `Column ${i + 1}`);
  return rows.find(({ number }) => `${number}` === chosen) ?? { number: 0, cells: unnamed() };
}

/** Years, or the numbers of rounds, can head the scores of a table that has a row for each candidate. */
function headsWithNumbers({ cells: [corner, ...rest] }: Row, next: Row | undefined): boolean {
  const counts = rest.length > 1 && rest.every((cell, i) => Number(cell) === Number(rest[0]) + i);
  return (
    counts && /^(1|(19|20)\d\d)$/.test(rest[0]) && !isNumber(corner) && next !== undefined && !isNumber(next.cells[0])
  );
}

import type { CandidateFile } from '../../../shared/model/scenario-file.ts';
import { type Inquiry, quote, refuse } from '../inquiry.ts';
import {
  cellOf,
  isAverage,
  isTotal,
  isUnitsRow,
  keywordLookup,
  preview,
  type Row,
  type Table,
  usedColumns,
} from '../table/row.ts';
import { checkWidth, type LongColumns } from './long-table.ts';
import { isNumber, NumberReader } from './numbers.ts';

const asideOf = keywordLookup({
  label: `year date day week month quarter term semester period round trial attempt observation index row id no nr
    number jahr datum woche runde año fecha semana ronda année`,
  remark: 'note notes comment comments remark remarks notiz bemerkung kommentar notas comentario commentaire',
});

const NO_SCORE = /^(|-|–|na|n\/a)$/i;

/** The row of names above the first row of numbers. */
export function findWideHeader(rows: readonly Row[], inquiry: Inquiry): Row {
  const top = rows.slice(0, 50);
  const texts = top.map(({ cells }) => cells.filter((cell) => !NO_SCORE.test(cell) && !isNumber(cell)).length);
  const numbers = top.map(({ cells }) => cells.filter(isNumber).length);
  const mostly = numbers.findIndex((count, i) => count > texts[i]);
  const firstData = mostly >= 0 ? mostly : numbers.findIndex(Boolean);
  if (firstData < 0)
    refuse('has no numbers. Give a column of scores for each candidate, or columns candidate and value.');
  const above = top.slice(0, firstData).filter((row, i) => numbers[i] === 0 && !isUnitsRow(row));
  if (above.length === 0) refuse(`row ${top[firstData].number}: there is no row of names above the numbers`);
  const width = (row: Row): number => new Set(row.cells.filter(Boolean)).size;
  const widest = above.filter((row) => width(row) === Math.max(...above.map(width)));
  const [last, before] = widest.toReversed();
  const options = above.toReversed().map(({ number, cells }) => ({
    value: `${number}`,
    label: `Row ${number}`,
    example: preview(cells),
  }));
  const chosen = inquiry.choose(
    { setting: 'header', message: `Does row ${last.number} or an earlier one hold the candidates’ names?`, options },
    before?.number === last.number - 1 ? undefined : `${last.number}`,
    'Keep one row of names above the numbers.',
  );
  return above.filter(({ number }) => `${number}` === chosen)[0];
}

/** Null for a wide table. A column of words suggests a long table under headings that we do not know. */
export function unknownLongColumns(header: Row, body: readonly Row[], inquiry: Inquiry): LongColumns | null {
  const columns = usedColumns([header]).filter((column) => !asideOf(header.cells[column]));
  const candidate = columns.find((column) => holdsOnlyWords(body, column));
  if (candidate === undefined) return null;
  const [value, weight, ...more] = columns.filter((column) => !holdsOnlyWords(body, column));
  const headings = (...some: number[]): string => preview(some.map((column) => cellOf(header, column)));
  const long = {
    value: 'long',
    label: 'A row for each value: candidate, value, weight',
    example: headings(candidate, value, weight),
  };
  const wide = {
    value: 'wide',
    label: 'A column of scores for each candidate',
    example: headings(value, weight, ...more),
  };
  const layout = inquiry.choose(
    {
      setting: 'layout',
      message: `In row ${header.number}, ${quote(header.cells[candidate])} heads words, not scores. How is the table laid out?`,
      options: value === undefined || more.length > 0 ? [wide] : [long, wide],
    },
    undefined,
    'Head the columns candidate, value and probability or weight, or keep only a column of scores for each candidate.',
  );
  return layout === 'long' ? { header, candidate, value, weight } : null;
}

function holdsOnlyWords(body: readonly Row[], column: number): boolean {
  const cells = body.map((row) => cellOf(row, column));
  return cells.some((cell) => !NO_SCORE.test(cell)) && !cells.some(isNumber);
}

/** One column of past scores for each candidate, each score as likely as any other. */
export function readWideTable(table: Table, header: Row, inquiry: Inquiry): CandidateFile[] {
  const below = table.rows.filter((row) => row.number > header.number && !isUnitsRow(row));
  const isSummary = ({ cells }: Row): boolean =>
    cells.some((cell) => !isNumber(cell) && (isTotal(cell) || isAverage(cell)));
  const body = below.filter((row) => !isSummary(row));
  inquiry.noteRows(
    below.filter(isSummary).map(({ number }) => number),
    'left out, as a total or an average',
  );
  for (const row of body) checkWidth(row, header);
  const columns = usedColumns([header, ...body]).filter((column) => isCandidate(header, body, column, inquiry));
  const numbers = new NumberReader(table, header, columns, inquiry);
  const candidates = columns.map((column) => {
    const scored = body.filter((row) => !NO_SCORE.test(cellOf(row, column)));
    if (scored.length === 0) refuse(`row ${header.number}: ${quote(header.cells[column])} has no scores below it`);
    const gaps = body
      .slice(0, body.indexOf(scored[scored.length - 1]))
      .filter((row) => NO_SCORE.test(cellOf(row, column)));
    inquiry.noteRows(
      gaps.map(({ number }) => number),
      `no score for “${header.cells[column]}”`,
    );
    return { name: header.cells[column], values: scored.map((row) => numbers.read(row, column)) };
  });
  if (candidates.length > 1 && candidates.every(({ values }) => endsInItsSum(values))) {
    refuse(
      `row ${body.at(-1)?.number}: each number is the sum of its column. Delete the row, or move it up if it holds scores.`,
    );
  }
  return candidates;
}

function isCandidate(header: Row, body: readonly Row[], column: number, inquiry: Inquiry): boolean {
  const heading = cellOf(header, column);
  const aside = heading === '#' || asideOf(heading) || isTotal(heading) || holdsOnlyWords(body, column);
  if (asideOf(heading) === 'label' && !runsOneWay(body, column)) {
    refuse(
      `row ${header.number}: is ${quote(heading)} a candidate? If so, give it a fuller name; if not, delete the column.`,
    );
  }
  if (heading !== '') {
    if (aside) inquiry.notes.push(`The column “${heading}” was left out: it is not a candidate.`);
    return !aside;
  }
  // R and pandas number the rows in a first column without a heading.
  const start = Number(cellOf(body[0], column));
  if (aside || (column === 0 && start <= 1 && body.every((row, i) => row.cells[0] === `${start + i}`))) return false;
  return refuse(`row ${header.number}: column ${column + 1} has numbers, but no name above them`);
}

/** Years and round numbers run one way. Day is also a person, whose scores do not. */
function runsOneWay(body: readonly Row[], column: number): boolean {
  const numbers = body.map((row) => Number.parseFloat(cellOf(row, column))).filter(Number.isFinite);
  const dated = body.some((row) => cellOf(row, column) !== '' && !isNumber(cellOf(row, column)));
  return (
    dated || [1, -1].some((sign) => numbers.every((number, i) => i === 0 || sign * (number - numbers[i - 1]) >= 0))
  );
}

function endsInItsSum(values: readonly number[]): boolean {
  const last = values[values.length - 1];
  const sum = values.reduce((total, value) => total + value, -last);
  return values.length > 3 && last > 0 && Math.abs(sum - last) <= 1e-9 * last;
}

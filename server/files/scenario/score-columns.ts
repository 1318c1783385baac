import { type Inquiry, OpenQuestion, quote, type Verdict } from '../inquiry.ts';
import { doubt, type Roles, sure, withEarlier } from '../table/corrections.ts';
import { cellOf, isDate, isTotal, keywordLookup, preview, type Row, type Table, usedColumns } from '../table/row.ts';
import { isNoScore, isNumber } from './numbers.ts';
import { summaryColumns } from './summaries.ts';

export const asideOf = keywordLookup({
  label: `year date day week month quarter term semester period round trial attempt observation index row id no nr
    number jahr datum woche runde año fecha semana ronda année`,
  remark: 'note notes comment comments remark remarks notiz bemerkung kommentar notas comentario commentaire',
});

const LABELS = sure('labels or remarks');

export function holdsOnlyWords(rows: readonly Row[], column: number): boolean {
  const cells = rows.map((row) => cellOf(row, column));
  return cells.some((cell) => !isNoScore(cell)) && !cells.some((cell) => isNumber(cell) && !isDate(cell));
}

/** Gives each column that has no role yet the role `scores`, unless it holds labels or sums up other columns. */
export function chooseScoreColumns(
  table: Table,
  header: Row,
  roles: Roles,
  holdChances: boolean,
  inquiry: Inquiry,
): void {
  const { rows } = table;
  const used = usedColumns([header, ...rows]).filter(
    (column) => column < header.cells.length || holdsOnlyWords(rows, column),
  );
  const open = used.filter((column) => !roles.has(column));
  const verdicts = new Map<number, Verdict>();
  for (const column of open) {
    const mayCount = column === used[0] && !holdChances;
    const verdict = table.hiddenColumns?.has(column)
      ? sure('hidden in the sheet')
      : judge(header, rows, column, used, mayCount);
    if (verdict) verdicts.set(column, verdict);
  }
  const scores = used.filter((column) => !verdicts.has(column) && (roles.get(column) ?? 'scores') === 'scores');
  // A row of statistics at the foot need not agree with a column of statistics at the side, so only plain rows count.
  const isPlain = (row: Row): boolean =>
    [...verdicts.keys()].every((column) => isNumber(cellOf(row, column)) === isNumber(cellOf(rows[0], column)));
  for (const [column, verdict] of holdChances
    ? []
    : summaryColumns(header, rows.slice(0, 200).filter(isPlain), scores)) {
    if (!roles.has(column)) verdicts.set(column, verdict);
  }
  for (const column of open) roles.set(column, verdicts.has(column) ? 'skip' : 'scores');
  for (const [column, verdict] of verdicts) {
    if (!verdict.sure) ask(header, rows, column, verdict, inquiry);
    const name = cellOf(header, column) ? `The column “${header.cells[column]}”` : `Column ${column + 1}`;
    inquiry.notes.push(`${name} was left out, as ${verdict.why}.`);
  }
}

function judge(
  header: Row,
  rows: readonly Row[],
  column: number,
  used: readonly number[],
  isFirst: boolean,
): Verdict | undefined {
  const heading = cellOf(header, column);
  if (isTotal(heading)) return sure('a total');
  if (heading === '#' || asideOf(heading) === 'remark' || holdsOnlyWords(rows, column)) return LABELS;
  const numbersOf = (at: number): number[] =>
    rows
      .map((row) => cellOf(row, at))
      .filter((cell) => /^[\d.]+$/.test(cell))
      .map(Number);
  const numbers = numbersOf(column);
  const steps = numbers.slice(1).map((number, i) => number - numbers[i]);
  const runsOneWay = steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
  const counts = steps.every((step) => step === 1);
  if (asideOf(heading) === 'label') {
    // Day is also a person's name, and a person's scores do not run one way.
    const isDated = rows.some((row) => cellOf(row, column) !== '' && !isNumber(cellOf(row, column)));
    return runsOneWay || isDated ? LABELS : doubt('its heading is also a word for a label');
  }
  // R and pandas number the rows in a first column without a heading.
  if (heading === '' && column === 0 && counts && numbers[0] <= 1) return LABELS;
  const areYears =
    numbers.length > 1 &&
    runsOneWay &&
    numbers.every((number) => Number.isInteger(number) && number >= 1950 && number <= 2100) &&
    steps.some(Boolean);
  if (areYears || (isFirst && numbers.length > 1 && used.length > 1)) {
    const others = used.filter((other) => other !== column).flatMap(numbersOf);
    const largest = others.reduce((most, number) => Math.max(most, number), 0);
    if (areYears)
      return others.some((number) => number >= 1500 && number <= 2500) ? doubt('it may hold years') : LABELS;
    const isOffScale = largest > 4 * numbers[numbers.length - 1] || numbers[0] > 2 * largest;
    if (counts && numbers.length > 2)
      return used.length > 2 && (isOffScale || (numbers.length > 4 && numbers[0] <= 1))
        ? LABELS
        : doubt('it may only count the rows');
    if (counts && numbers[0] === 1 && used.length > 2 && largest > 20) return doubt('it may only count the rows');
    const areCodes = numbers.every(
      (number) =>
        Number.isInteger(number) &&
        number >= 1000 &&
        number > 20 * largest &&
        `${number}`.length === `${numbers[0]}`.length,
    );
    if (areCodes && used.length > 2) return doubt('it may hold ids or dates');
  }
  return heading === '' ? doubt(`column ${column + 1} has numbers, but no name above them`) : undefined;
}

function ask(header: Row, rows: readonly Row[], column: number, { why }: Verdict, { answers }: Inquiry): never {
  const example = preview(rows.slice(0, 3).map((row) => cellOf(row, column)));
  const options = Object.entries({ skip: 'No, leave it out', scores: 'Yes, it holds scores' }).map(([role, label]) => ({
    value: withEarlier(answers.columns, [`${column + 1}:${role}`]),
    label,
    example,
  }));
  const name = cellOf(header, column) ? quote(header.cells[column]) : 'this';
  throw new OpenQuestion(
    {
      setting: 'columns',
      message: `Look at row ${Math.max(1, header.number)}: is ${name} a candidate? ${why[0].toUpperCase()}${why.slice(1)}.`,
      options,
    },
    'If so, give it a fuller name; if not, delete the column.',
  );
}

import type { Verdict } from '../inquiry.ts';
import { doubt, sure } from '../table/corrections.ts';
import { cellOf, isAverage, isDate, isSeries, isStatistic, isTotal, type Row } from '../table/row.ts';
import {
  isUnlikelyByChance,
  type Statistic,
  type Summary,
  statisticsMatching,
  summarise,
} from '../table/statistics.ts';
import { isNoScore, isNumber, looseNumber } from './numbers.ts';

type Judge = (row: Row) => Verdict | undefined;

const SUMMARY = sure('a total, an average or another summary');

/** The most rows or columns of statistics that are looked for at the end of a table. */
const MOST_SUMMARIES = 8;

const isSummaryWord = (cell: string): boolean => isTotal(cell) || isAverage(cell);
const numberAt = (row: Row, column: number): number =>
  row.stored?.[column] ? Number(cellOf(row, column)) : looseNumber(cellOf(row, column));
const summaryOf = (rows: readonly Row[], column: number): Summary =>
  summarise(rows.map((row) => numberAt(row, column)));
const isFormula = (row: Row, column: number): boolean => row.details?.get(column)?.summarises === 'column';

/** Gives the statistics that a row's numbers are of these rows' columns. */
function matcher(rows: readonly Row[], columns: readonly number[]): (row: Row) => Statistic[] {
  const summaries = columns.map((column) => summaryOf(rows, column));
  return (row) => statisticsMatching(columns.map((column, i) => [numberAt(row, column), summaries[i]]));
}

/** Tells the rows that sum up other rows, in a table whose `columns` hold numbers and whose others hold labels. */
export function summaryRows(rows: readonly Row[], columns: readonly number[]): Judge {
  const numeric = new Set(columns);
  const labelOf = (row: Row): string => row.cells.find((cell, i) => cell !== '' && !numeric.has(i)) ?? '';
  const verdicts = new Map<Row, Verdict>();
  // Where every row is worked out from the rows before, the formulas are the data.
  const formulas = rows.filter((row) => columns.some((column) => isFormula(row, column)));
  if (formulas.length <= Math.max(MOST_SUMMARIES, rows.length / 2))
    for (const row of formulas) verdicts.set(row, SUMMARY);
  for (const row of rows)
    if (row.cells.some((cell) => !isNumber(cell) && isSummaryWord(cell))) verdicts.set(row, SUMMARY);

  // Among labels of one form, such as round numbers or dates, a label of another form marks its row.
  const formOf = (row: Row): string => (isDate(labelOf(row)) ? 'date' : labelOf(row).replace(/\d+/g, '#'));
  const [first, second] = rows;
  const isRegular = second && formOf(first) === formOf(second) && (labelOf(first) === '' || /\d/.test(labelOf(first)));
  const isMarked = (row: Row): boolean => isRegular && /\p{L}/u.test(labelOf(row)) && formOf(row) !== formOf(first);
  const plain = rows.filter((row) => !verdicts.has(row) && !isMarked(row));
  const ofAll = matcher(plain, columns);
  const lastPlain = plain.at(-1)?.number ?? 0;
  let run: Row[] = [];
  let ofRun: ReturnType<typeof matcher> | undefined;
  for (const row of rows) {
    if (verdicts.has(row) || isMarked(row)) {
      ofRun ??= matcher(run, columns);
      if (verdicts.has(row)) continue;
      const matching = [...ofRun(row), ...ofAll(row)];
      // A remark beside an ordinary row is no label, so without other labels only the numbers count.
      if (
        labelOf(first) === ''
          ? isUnlikelyByChance(matching) || (matching.length > 0 && isStatistic(labelOf(row)))
          : matching.length > 0
      )
        verdicts.set(row, SUMMARY);
      else if (labelOf(first) !== '' && row.number > lastPlain)
        verdicts.set(row, doubt('its label is unlike the others'));
    } else {
      if (ofRun) [run, ofRun] = [[], undefined];
      run.push(row);
    }
  }
  for (const [row, verdict] of closingRows(
    rows.filter((each) => !verdicts.has(each)),
    columns,
    labelOf,
    verdicts.size > 0,
  ))
    verdicts.set(row, verdict);
  return (row) => verdicts.get(row);
}

/** The last rows of a table, if each is a statistic of the rows before them. */
function closingRows(
  rows: readonly Row[],
  columns: readonly number[],
  labelOf: (row: Row) => string,
  besideOthers: boolean,
): [Row, Verdict][] {
  for (let count = Math.min(MOST_SUMMARIES, rows.length - 2); count > 0; count--) {
    const [base, tail] = [rows.slice(0, -count), rows.slice(-count)];
    const matches = tail.map(matcher(base, columns));
    const labels = tail.map(labelOf);
    const varied = columns.filter((column) => new Set(base.map((row) => cellOf(row, column))).size > 1);
    const areDistinct = new Set(matches.map(String)).size === count;
    if (varied.length === 0 || !areDistinct || matches.some(({ length }) => length === 0)) continue;
    const isLabelled = labels.every(looksLikeWord) && !isSeries([labelOf(base[0]), ...labels]);
    if (isLabelled && labels.every((label) => isStatistic(label) && (label.length !== 3 || besideOthers || count > 1)))
      return tail.map((row) => [row, SUMMARY]);
    const isRepeat = (row: Row): boolean =>
      base.some((other) => columns.every((column) => cellOf(other, column) === cellOf(row, column)));
    if (!isUnlikelyByChance(matches[0]) || isRepeat(tail[0])) {
      if (!(isLabelled && (besideOthers || (count > 1 && matches.some(isUnlikelyByChance))))) continue;
    }
    if (isLabelled)
      return tail.map((row) => [row, varied.length > 1 || count > 1 ? SUMMARY : doubt('it may be a summary')]);
    const isApart = tail[0].number > base[base.length - 1].number + 1;
    // In a column of three, the last score is too often the mean or the sum of the others by chance.
    if (labels.every((label) => label === '') && (isApart || (base.length > 2 && varied.length > 1))) {
      return tail.map((row, i) => [row, doubt(`each number is the ${matches[i][0]} of its column`)]);
    }
  }
  return [];
}

function looksLikeWord(cell: string): boolean {
  return !isNoScore(cell) && !isNumber(cell) && !isDate(cell);
}

/** Consecutive rows of a long table that belong to one name. */
interface Run {
  name: string;
  rows: Row[];
}

/** The names that head summaries. Each stands in single rows only, which are one statistic of the candidate above. */
function summaryNames(runs: readonly Run[], value: number): Map<string, Verdict> {
  const long = runs.filter(({ rows }) => rows.length > 1);
  const longNames = new Set(long.map(({ name }) => name));
  const isGrouped = runs.filter(({ name }) => longNames.has(name)).length === longNames.size;
  const seen = new Map<string, { count: number; common: Statistic[]; isNamed: boolean }>();
  let before: { name: string; match: (row: Row) => Statistic[] } | undefined;
  for (const [i, { name, rows }] of runs.entries()) {
    if (rows.length > 1) before = { name, match: matcher(rows, [value]) };
    if (longNames.has(name)) continue;
    const matching = before?.match(rows[0]) ?? [];
    const earlier = seen.get(name);
    // Under a candidate with one row, a summary repeats that row. At the table's end, it may sum up all rows.
    const repeatsSingle =
      runs[i - 1]?.rows.length === 1 && cellOf(runs[i - 1].rows[0], value) === cellOf(rows[0], value);
    const isExcused = repeatsSingle || (i === runs.length - 1 && earlier !== undefined && earlier.count > 1);
    if (isExcused && (matching.length === 0 || earlier)) continue;
    const namesCandidate =
      before !== undefined && ` ${name} `.includes(` ${before.name} `) && isUnlikelyByChance(matching);
    seen.set(name, {
      count: (earlier?.count ?? 0) + 1,
      common: matching.filter((statistic) => earlier?.common.includes(statistic) ?? true),
      isNamed: isAverage(name) || (isStatistic(name) && name.length !== 3) || namesCandidate,
    });
  }
  const verdicts = new Map<string, Verdict>();
  for (const [name, { count, common, isNamed }] of seen) {
    const followsEach = isGrouped && long.length > 1 && count >= long.length;
    if (common.length === 0 || !(isNamed || followsEach)) continue;
    verdicts.set(
      name,
      isNamed || isUnlikelyByChance(common) ? SUMMARY : doubt(`it is the ${common[0]} of the rows above`),
    );
  }
  return verdicts;
}

/** Tells the rows of a long table that sum up a candidate's rows above them, or the whole table. */
export function subtotalRows(rows: readonly Row[], candidate: number, value: number): Judge {
  const runs: Run[] = [];
  for (const row of rows) {
    const name = cellOf(row, candidate);
    const last = runs.at(-1);
    if (last && (name === '' || name === last.name)) last.rows.push(row);
    else runs.push({ name, rows: [row] });
  }
  const byName = summaryNames(runs, value);
  const verdicts = new Map<Row, Verdict>();
  for (const row of rows) {
    const isPlainly = isTotal(cellOf(row, candidate)) || isTotal(cellOf(row, value)) || isFormula(row, value);
    const verdict = isPlainly ? SUMMARY : byName.get(cellOf(row, candidate));
    if (verdict) verdicts.set(row, verdict);
  }
  const data = rows.filter((row) => !verdicts.has(row));
  const last = data.at(-1);
  const name = last && cellOf(last, candidate);
  if (last && name && data.length > 2 && data.filter((row) => cellOf(row, candidate) === name).length === 1) {
    const matching = matcher(data.slice(0, -1), [value])(last);
    // A sure candidate is often given the mean of a risky one on purpose, so a round mean alone raises no doubt.
    const isSuspect = matching.includes('sum')
      ? !matching.includes('max')
      : isUnlikelyByChance(matching) && !Number.isInteger(numberAt(last, value));
    if (isUnlikelyByChance(matching) && (verdicts.size > 0 || isAverage(name))) verdicts.set(last, SUMMARY);
    else if (isSuspect) verdicts.set(last, doubt(`its value is the ${matching[0]} of all the others`));
  }
  return (row) => verdicts.get(row);
}

/** The columns at either end of a table in which each number sums up the rest of its row. */
export function summaryColumns(header: Row, rows: readonly Row[], columns: readonly number[]): Map<number, Verdict> {
  const sample = rows.slice(0, 200);
  const formulas = columns.filter(
    (column) =>
      sample.length > 0 &&
      sample.filter((row) => row.details?.get(column)?.summarises === 'row').length > sample.length / 2,
  );
  const found = new Map(formulas.map((column) => [column, SUMMARY]));
  const rest = columns.filter((column) => !found.has(column));
  const splits = Array.from({ length: Math.max(0, Math.min(MOST_SUMMARIES, rest.length - 2)) }, (_, i) => -1 - i)
    .reverse()
    .map((at) => [rest.slice(0, at), rest.slice(at)]);
  if (rest.length > 2) splits.push([rest.slice(1), rest.slice(0, 1)]);
  for (const [base, ends] of splits) {
    const summaries = sample.map((row) => summarise(base.map((column) => numberAt(row, column))));
    const varied = summaries.filter(({ min, max }) => min[0] < max[0]).length;
    const matches = ends.map((column) =>
      statisticsMatching(sample.map((row, i) => [numberAt(row, column), summaries[i]])).filter(
        (statistic) => statistic !== 'count',
      ),
    );
    const isCopy = (column: number): boolean =>
      base.some((other) => sample.every((row) => cellOf(row, other) === cellOf(row, column)));
    const isNamed = (column: number): boolean =>
      isAverage(cellOf(header, column)) || isStatistic(cellOf(header, column));
    if (
      matches.some(({ length }) => length === 0) ||
      !ends.every((column) => isNamed(column) || (varied > 1 && !isCopy(column)))
    )
      continue;
    // A few small numbers add up by chance often enough, so they only raise a doubt.
    const isStriking = varied > 4 || summaries.some(({ max }) => max[0] >= 50);
    const isPlain = isStriking && ends[0] > base[0] && matches[0].some((each) => each === 'sum' || each === 'mean');
    for (const [i, column] of ends.entries()) {
      found.set(
        column,
        isPlain || isNamed(column) ? SUMMARY : doubt(`each of its numbers is the ${matches[i][0]} of its row`),
      );
    }
    break;
  }
  return found;
}

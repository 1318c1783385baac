import type { CandidateFile } from '../../../shared/model/scenario-file.ts';
import { type Inquiry, quote, refuse } from '../inquiry.ts';
import {
  assignRole,
  checkQuotes,
  columnCorrections,
  columnsWith,
  type Roles,
  sift,
  sure,
} from '../table/corrections.ts';
import {
  cellOf,
  isDate,
  isSeries,
  isTotal,
  isUnitsRow,
  preview,
  type Row,
  type Table,
  usedColumns,
} from '../table/row.ts';
import { chooseHeader } from './header.ts';
import { findLongHeader, headedRoles, longColumns, readLongTable, roleOf } from './long-table.ts';
import { addsUpTo, isNumber, looseNumber, unitOf } from './numbers.ts';
import { findPairs, headsChances, pairsOf, readPairs } from './paired-table.ts';
import { asideOf, chooseScoreColumns, holdsOnlyWords } from './score-columns.ts';
import { readGrid, readRowTable, readWideTable } from './wide-table.ts';

const LAYOUTS = {
  long: 'A row for each value: candidate, value, weight',
  wide: 'A column of scores for each candidate',
  rows: 'A row of scores for each candidate',
  grid: 'A column of values, and a column of chances for each candidate',
  pairs: 'A column of values and a column of their chances for each candidate',
};

type Layout = keyof typeof LAYOUTS;

/** A table's columns of words, which may name candidates, and its columns of numbers. */
interface Columns {
  words: number[];
  numbers: number[];
}

/** The candidates of a table in any of the layouts. */
export function tableCandidates(whole: Table, inquiry: Inquiry): CandidateFile[] {
  if (whole.rows.length === 0) refuse('is empty');
  inquiry.taken.rows = whole.rows;
  checkQuotes(whole, inquiry);
  const header = chooseHeader(whole.rows, inquiry);
  Object.assign(inquiry.taken, { headings: header.cells, headingRows: [header.number] });
  const corrections = columnCorrections(inquiry, 'scenario');
  const first = whole.rows.find(({ number }) => number > header.number);
  const below = sift(
    whole.rows.filter((row) => row !== header),
    inquiry,
    (row) => {
      if (row.number < header.number) return sure('above the headings');
      const isUnits = isUnitsRow(row) && (row === first || !findLongHeader([header]));
      return isUnits ? sure('it holds units or dashes, and no numbers') : undefined;
    },
  );
  const noCandidates = (): never => refuse(`row ${header.number}: there are no candidates under these headings`);
  if (below.length === 0) noCandidates();
  const table = { ...whole, rows: withoutUnits(below, header, corrections, inquiry) };

  const used = usedColumns([header, ...table.rows]).filter((column) => corrections.get(column) !== 'skip');
  const worded = new Set(used.filter((column) => holdsOnlyWords(table.rows, column)));
  const open = used.filter((column) => !asideOf(cellOf(header, column)));
  const columns = {
    words: open.filter((column) => worded.has(column)),
    numbers: open.filter((column) => !worded.has(column)),
  };
  const layout = chooseLayout(header, table.rows, columns, corrections, inquiry);
  if (layout === 'pairs') {
    const pairs = pairsOf(header, table.rows, columns.numbers);
    for (const { value, chance } of pairs) inquiry.taken.roles.set(value, 'value').set(chance, 'probability');
    const above = whole.rows.find(({ number, cells }) => number === header.number - 1 && cells.length > 1);
    return readPairs(table, header, above, pairs, inquiry);
  }
  const roles = layoutRoles(layout, header, table.rows, columns, corrections);
  for (const [column, role] of corrections) assignRole(roles, column, role);
  inquiry.taken.roles = roles;
  if (layout !== 'long') chooseScoreColumns(table, header, roles, layout === 'grid', inquiry);
  const read = { wide: readWideTable, rows: readRowTable, grid: readGrid };
  const candidates =
    layout === 'long'
      ? readLongTable(table, longColumns(header, roles), inquiry)
      : read[layout](table, header, roles, inquiry);
  return candidates.length > 0 ? candidates : noCandidates();
}

/** "40 pts" is refused, since a unit such as "k" changes the number. The user can overrule that by setting a column. */
function withoutUnits(rows: Row[], header: Row, corrections: Roles, inquiry: Inquiry): Row[] {
  const units = new Map<number, string>();
  for (const column of usedColumns(rows.slice(0, 1))) {
    const cell = cellOf(rows[0], column);
    const unit = unitOf(cell);
    if (!unit || asideOf(cellOf(header, column)) || corrections.get(column) === 'skip') continue;
    if (!rows.every((row) => cellOf(row, column) === '' || unitOf(cellOf(row, column)) === unit)) continue;
    if (corrections.size === 0) {
      refuse(
        `row ${rows[0].number}, column ${quote(cellOf(header, column))}: ${quote(cell)} is not a number. Move the unit to the heading, or say what the column holds to have the unit ignored.`,
      );
    }
    units.set(column, unit);
    inquiry.notes.push(`The unit “${unit}” in column ${column + 1} was ignored.`);
  }
  if (units.size === 0) return rows;
  return rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, i) => cell.replace(units.get(i) ?? '', '').trim()),
  }));
}

function chooseLayout(
  header: Row,
  rows: readonly Row[],
  columns: Columns,
  corrections: Roles,
  inquiry: Inquiry,
): Layout {
  const likely = correctedLayout(corrections, header, columns, inquiry) ?? likelyLayouts(header, rows, columns);
  const [word] = columns.words;
  const headings = (some: number[]): string => preview(some.map((column) => cellOf(header, column)));
  const examples: Record<Layout, string> = {
    long: headings([...columns.words.slice(0, 1), ...columns.numbers]),
    wide: headings(columns.numbers),
    rows: preview(rows.slice(0, 3).map((row) => cellOf(row, word ?? 0))),
    grid: headings(columns.numbers.slice(1)),
    pairs: headings(columns.numbers),
  };
  const isSettled = likely.length === 1 || inquiry.answers.layout !== undefined;
  const offered = isSettled ? [...new Set([...likely, ...(Object.keys(LAYOUTS) as Layout[])])] : likely;
  const cause =
    word === undefined || likely.includes('grid')
      ? 'the columns may hold chances, not scores'
      : `${quote(cellOf(header, word))} heads words, not scores`;
  return inquiry.choose(
    {
      setting: 'layout',
      message: `In row ${Math.max(1, header.number)}, ${cause}. How is the table laid out?`,
      options: offered.map((value) => ({ value, label: LAYOUTS[value], example: examples[value] })),
    },
    likely.length === 1 ? likely[0] : undefined,
    'Head the columns candidate, value and probability or weight, or keep only a column of scores for each candidate.',
  ) as Layout;
}

/** The layout that follows from the roles that the user has given to columns, if any does. */
function correctedLayout(
  corrections: Roles,
  header: Row,
  { words, numbers }: Columns,
  inquiry: Inquiry,
): Layout[] | undefined {
  const has = (role: Parameters<typeof columnsWith>[1]): boolean => columnsWith(corrections, role).length > 0;
  if (inquiry.answers.layout !== undefined || findLongHeader([header])) return undefined;
  if (has('probability') || has('weight')) return ['long'];
  if (has('value')) return [has('candidate') || words.length > 0 ? 'long' : 'grid'];
  if (has('candidate')) return [numbers.length > 1 ? 'rows' : 'long'];
  return undefined;
}

/** The layouts that fit the table, the likeliest first. */
function likelyLayouts(header: Row, rows: readonly Row[], { words, numbers }: Columns): Layout[] {
  const headings = numbers.map((column) => cellOf(header, column));
  const paired = findPairs(header, rows, numbers);
  if (paired && words.length === 0) return paired.headed ? ['pairs'] : ['pairs', 'wide'];
  if (paired?.headed) return ['pairs', 'long', 'rows', 'wide'];
  if (findLongHeader([header]) && headings.filter((heading) => roleOf(heading) === 'value').length < 2) return ['long'];
  const cellsOf = (column: number): string[] => rows.map((row) => cellOf(row, column)).filter(Boolean);
  const isLabels = (column: number): boolean => {
    const cells = cellsOf(column).slice(0, 2);
    return (
      cells.every(isDate) ||
      (isSeries(cells) &&
        cells[0] !== cells[1] &&
        /\d/.test(cells[0]) &&
        roleOf(cellOf(header, column)) !== 'candidate' &&
        !isSeries(headings))
    );
  };
  const areNumbered =
    header.number === 0 ||
    isSeries(headings) ||
    (headings.length > 1 && (headings.every(isNumber) || new Set(headings).size === 1));
  const names = words.find((column) => !isLabels(column) && (cellOf(header, column) !== '' || areNumbered));
  if (names === undefined) {
    const layouts = gridLayouts(header, rows, numbers);
    // Pairs of which one lacks a column must not pass for scores.
    const holdsChances = (column: number): boolean => headsChances(cellOf(header, column)) && addsUpTo(1, rows, column);
    return layouts[0] === 'wide' && numbers.some(holdsChances) ? ['pairs', 'wide'] : layouts;
  }
  const cells = cellsOf(names);
  const repeats = new Set(cells).size < rows.length;
  if (numbers.length === 1)
    return repeats && cells.length === rows.length && names < numbers[0] ? ['long'] : ['long', 'wide'];
  if (!repeats && areNumbered && roleOf(cellOf(header, names)) === 'candidate') return ['rows'];
  const mayBeRows = areNumbered || roleOf(cellOf(header, names)) === 'candidate';
  const likely: Layout[] = mayBeRows ? ['rows', 'wide'] : ['wide', 'rows'];
  if (numbers.length !== 2) return likely;
  return repeats ? ['long', ...likely] : [...likely, 'long'];
}

/** In a grid, the column of values is the one that is headed so, or else the one that holds no chances. */
function valuesColumn(header: Row, rows: readonly Row[], numbers: readonly number[]): number | undefined {
  const headed = numbers.find((column) => roleOf(cellOf(header, column)) === 'value');
  const unlike = numbers.filter((column) => !addsUpTo(1, rows, column));
  return headed ?? (unlike.length === 1 ? unlike[0] : numbers.at(0));
}

/** Columns that each add up to 1 hold chances. Beside a heading such as "Value", they may also hold counts. */
function gridLayouts(header: Row, rows: readonly Row[], numbers: number[]): Layout[] {
  const values = valuesColumn(header, rows, numbers);
  const others = numbers.filter((column) => column !== values);
  if (values === undefined || others.length === 0) return ['wide'];
  const data = rows.filter((row) => isNumber(cellOf(row, values)) && !row.cells.some(isTotal));
  const [areShares, arePercents] = [1, 100].map((whole) => others.every((column) => addsUpTo(whole, data, column)));
  const headed = numbers.filter((column) => roleOf(cellOf(header, column)) === 'value');
  if (headed.length === 1) return areShares || arePercents ? ['grid'] : ['grid', 'wide'];
  const areFractions = data.some((row) => others.some((column) => looseNumber(cellOf(row, column)) % 1 > 0));
  return (areShares && areFractions) || (arePercents && others.length > 1) ? ['grid', 'wide'] : ['wide'];
}

/** The roles that a layout gives to the columns that do not hold scores. */
function layoutRoles(
  layout: Layout,
  header: Row,
  rows: readonly Row[],
  { words, numbers }: Columns,
  corrections: Roles,
): Roles {
  if (layout === 'long' && findLongHeader([header])) return headedRoles(header, rows, corrections);
  const [word] = words.filter((column) => !corrections.has(column));
  const free = numbers.filter((column) => !corrections.has(column));
  const ordered = layout === 'grid' ? [valuesColumn(header, rows, free)] : free;
  const [value, weight] = columnsWith(corrections, 'value').length > 0 ? [] : ordered;
  const roles: Roles = new Map();
  if (word !== undefined && (layout === 'long' || layout === 'rows')) roles.set(word, 'candidate');
  if (value !== undefined && (layout === 'long' || layout === 'grid')) roles.set(value, 'value');
  if (weight !== undefined && layout === 'long' && columnsWith(corrections, 'probability').length === 0)
    roles.set(weight, 'weight');
  return roles;
}

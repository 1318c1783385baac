import type { Verdict } from '../inquiry.ts';
import { looseNumber } from '../scenario/numbers.ts';
import { doubt, sure } from '../table/corrections.ts';
import {
  cellOf,
  isAverage,
  isDate,
  isSeries,
  isStatistic,
  isTotal,
  isUnitsRow,
  keyword,
  type Row,
  usedColumns,
} from '../table/row.ts';
import { isUnlikelyByChance, statisticsMatching, summarise } from '../table/statistics.ts';
import type { List } from './columns.ts';
import { sourceOf, withRole } from './headings.ts';
import { idTest } from './ids.ts';
import { looksLikeId, looksLikeName } from './names.ts';

const NO_STUDENT = sure('not a student');
const UNLIKE = doubt('it is unlike the students’ rows');

/** The labels of the rows that gradebooks put between their headings and their students. */
const GRADEBOOK_ROW = /^(pointspossible|moglichepunkte|puntosposibles|pointspossibles|points|maxpoints|date|duedate)$/;
const GROUP = /^(group|team|section|table|class|gruppe|grupo|groupe|gruppo|groep|grupa|équipe|equipo) \S{1,4}$/i;

/** Tells the rows of a list that are no student's, by known words first and then by how they differ from the rest. */
export function otherRows(list: List, names: readonly number[]): (row: Row) => Verdict | undefined {
  const isKnown = knownOtherRows(list, names);
  const known = new Set(list.body.filter(isKnown));
  const byStructure = unlikeRows({ ...list, body: list.body.filter((row) => !known.has(row) && !row.hidden) }, names);
  return (row) => (known.has(row) ? NO_STUDENT : byStructure.get(row));
}

function knownOtherRows({ headings, body }: List, nameColumns: readonly number[]): (row: Row) => boolean {
  const idColumns = [...withRole(headings, 'number'), ...withRole(headings, 'email')];
  const [loginColumn = -1] = withRole(headings, 'username');
  const isCanvas = sourceOf(headings) === 'canvas';
  const headed = headings.length > 0;
  return (row) => {
    if (headed && row === body[0] && isUnitsRow(row)) return true;
    if (row.cells.length === headings.length && row.cells.every((cell, i) => cell === headings[i])) return true;
    const names = nameColumns.map((column) => cellOf(row, column)).filter(Boolean);
    const login = cellOf(row, loginColumn);
    const numbered = idColumns.some((column) => looksLikeId(cellOf(row, column)));
    // Blackboard and Canvas add an account with which a teacher sees the student's view.
    if (/_previewuser$/.test(login) || (!numbered && /^[0-9a-f]{40}$/.test(login))) return true;
    if (!numbered && isCanvas && /^(studenttest|teststudent)$/.test(keyword(names.join('')))) return true;
    if (names.length > 1) return false;
    const [label = row.cells.find(Boolean) ?? ''] = names;
    // Sum and Suma are also people's names.
    if (isTotal(label) && !/^suma?$/.test(keyword(label))) return true;
    return !numbered && headed && (isAverage(label) || GRADEBOOK_ROW.test(keyword(label)));
  };
}

/** Two or more words, of which the last is capitalised, and no digit or colon. */
function isFullName(text: string): boolean {
  return /^[^\d:=]+ (\p{Ll}{1,3}['’-])?[^\d\s:=\p{Ll}][^\d\s:=]*$/u.test(text);
}

function most<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length > items.length * 0.6;
}

/** The rows without an id of the usual shape that also differ from the students in their name or their other cells. */
function unlikeRows(list: List, names: readonly number[]): Map<Row, Verdict> {
  const { body } = list;
  const hasId = idTest(list, names);
  const students = body.filter(hasId);
  // In a numbered list with only a few ids, the numbers show better than the ids which lines are students.
  const numbered = body.filter((row) => row.listed).length;
  if (students.length === 0 || numbered > 2 * students.length) return unlikeRowsWithoutIds(list, names);
  const parts = (row: Row): string[] => names.map((column) => cellOf(row, column)).filter(Boolean);
  const nameOf = (row: Row): string => parts(row).join(' ');
  const inParts = most(students, (row) => parts(row).length > 1);
  const inFull = most(students, (row) => isFullName(nameOf(row)));
  const hasDigits = most(students, (row) => /\d/.test(nameOf(row)));
  const isLabel = (row: Row): boolean => !hasDigits && /\d|:|^[-=*_#]|[-=*_]$/.test(nameOf(row));
  const isNamedOddly = (row: Row): boolean =>
    isLabel(row) || (inParts ? parts(row).length < 2 : inFull && !isFullName(nameOf(row)));
  const others = usedColumns(body).filter((column) => !names.includes(column));
  const worded = others.filter((column) => most(students, (row) => looksLikeName(cellOf(row, column))));
  const summing = summingUp(students, others);
  const [first, last] = [students[0].number, students[students.length - 1].number];
  const rest = body.filter((row) => !hasId(row));
  const oddBefore = rest.filter((row) => row.number < first && isNamedOddly(row)).length;
  const oddAfter = rest.filter((row) => row.number > last && isNamedOddly(row)).length;

  const judge = (row: Row): Verdict | undefined => {
    if (parts(row).length === 0) return NO_STUDENT;
    const alone = row.cells.filter(Boolean).length === 1;
    if (alone && (isLabel(row) || GROUP.test(nameOf(row)))) return NO_STUDENT;
    const odd = isNamedOddly(row);
    const summary = summing(row);
    const oddNearby = row.number < first ? oddBefore : row.number > last ? oddAfter : 0;
    // Some people have only one name. A row that has a section or a subject like the students' is such a person's.
    const isFilledIn = worded.length > 0 && worded.every((column) => looksLikeName(cellOf(row, column)));
    if (isFilledIn && !isLabel(row) && !(odd && (oddNearby > 1 || (oddNearby > 0 && summary)))) return undefined;
    if (row.number > first && row.number < last) {
      const endsInLetter = / .$/.test(nameOf(row));
      return (odd && (alone || summary)) || (alone && endsInLetter) ? UNLIKE : undefined;
    }
    if (odd) return summary || isLabel(row) || oddNearby > 1 || (inParts && !alone) ? NO_STUDENT : UNLIKE;
    if (summary === 'likely' && oddNearby > 0) return NO_STUDENT;
    const apart = row.number > last + 1 && row === rest.find(({ number }) => number > last);
    // A student who has no id yet is common enough, so a full name alone raises no doubt.
    const plainStudent = inParts || (inFull && !summary && oddNearby === 0 && !(apart && alone));
    return plainStudent || (!inFull && !summary && row.number > last && !apart) ? undefined : UNLIKE;
  };
  return verdicts(rest, judge);
}

/** Tells whether a row's numbers sum up the students' columns, or are full marks or dates above their marks. */
function summingUp(
  students: readonly Row[],
  columns: readonly number[],
): (row: Row) => 'likely' | 'possible' | undefined {
  const summaries = columns.slice(0, 50).map((column) => {
    const numbers = students.map((row) => looseNumber(cellOf(row, column)));
    return { column, summary: summarise(numbers), dated: students.some((row) => isDate(cellOf(row, column))) };
  });
  return (row) => {
    if (summaries.some(({ column, dated }) => !dated && isDate(cellOf(row, column)))) return 'likely';
    if ([...(row.details?.values() ?? [])].some(({ summarises }) => summarises === 'column')) return 'likely';
    const pairs = summaries.map(({ column, summary }) => [looseNumber(cellOf(row, column)), summary] as const);
    const matching = statisticsMatching(pairs);
    if (isUnlikelyByChance(matching)) return 'likely';
    const given = pairs.filter(([number]) => Number.isFinite(number));
    const isFullMarks =
      row.number < students[0].number && given.length > 0 && given.every(([number, { max }]) => !(number < max[0]));
    const isCount = given.length === 1 && given[0][0] === students.length;
    return matching.length > 0 || isFullMarks || isCount ? 'possible' : undefined;
  };
}

/** Without ids, only the form of a line tells a group's heading or a closing summary from a name. */
function unlikeRowsWithoutIds({ body }: List, names: readonly number[]): Map<Row, Verdict> {
  const nameOf = (row: Row): string =>
    names
      .map((column) => cellOf(row, column))
      .join(' ')
      .trim();
  const isNumbered = (row: Row): boolean => /\d/.test(nameOf(row));
  const numbersAreUsual = most(body, isNumbered);
  const lettered = body.filter((row) => /^\S+ \p{L}$/u.test(nameOf(row)));
  const headsGroups = lettered.length <= body.length / 2 && isSeries(lettered.map(nameOf));
  const bulleted = body.filter((row) => row.listed).length >= body.length / 2;
  const inFull = body.filter((row) => isFullName(nameOf(row)));
  const columns = usedColumns(body).filter((column) => !names.includes(column));
  const summing = inFull.length >= Math.max(2, body.length / 3) ? summingUp(inFull, columns) : undefined;
  return verdicts(body, (row) => {
    const name = nameOf(row);
    if (name === '' || row.listed) return undefined;
    if (/:$|^[-=*_#]{2}|^\[.*\]$/.test(name) || (GROUP.test(name) && !numbersAreUsual)) return NO_STUDENT;
    if (
      bulleted ||
      (headsGroups && lettered.includes(row)) ||
      (isNumbered(row) && !numbersAreUsual && /\p{L}/u.test(name))
    )
      return UNLIKE;
    const atEdge = summing && (row.number < inFull[0].number || row.number > inFull[inFull.length - 1].number);
    if (!atEdge || !summing(row)) return undefined;
    return isStatistic(name) && name.length > 3 ? NO_STUDENT : UNLIKE;
  });
}

function verdicts(rows: readonly Row[], judge: (row: Row) => Verdict | undefined): Map<Row, Verdict> {
  const found = new Map<Row, Verdict>();
  for (const row of rows) {
    const verdict = judge(row);
    if (verdict) found.set(row, verdict);
  }
  return found;
}

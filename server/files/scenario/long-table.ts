import type { ColumnRole } from '../../../shared/classroom/reading.ts';
import type { CandidateFile } from '../../../shared/model/scenario-file.ts';
import { type Inquiry, OpenQuestion, quote, refuse } from '../inquiry.ts';
import { columnsWith, type Roles, sift } from '../table/corrections.ts';
import { cellOf, keywordLookup, preview, type Row, type Table, usedColumns } from '../table/row.ts';
import { isNumber, NumberReader } from './numbers.ts';
import { subtotalRows } from './summaries.ts';

export const roleOf = keywordLookup({
  candidate: `candidate candidates candidate-name name applicant person option kandidat kandidatin bewerber candidato
    candidat nombre nom kandidaat kandydat`,
  value: 'value values score scores outcome payoff wert werte punkte valor valores valeur valore waarde',
  probability: `probability probabilities prob p pr chance likelihood percent percentage wahrscheinlichkeit
    probabilidad probabilité`,
  weight: 'weight weights frequency freq count gewicht häufigkeit anzahl peso frecuencia poids fréquence',
  cv: 'cv description lebenslauf beschreibung descripción',
});

export interface LongColumns {
  header: Row;
  candidate: number;
  value: number;
  /** Without either, each row is one observation. */
  probability?: number;
  weight?: number;
  cv?: number;
}

interface Entry {
  name: string;
  cv: string;
  rows: number[];
  values: number[];
  weights: number[];
}

/** The most that probabilities may miss 1 by, however many of them were rounded. */
const WIDEST_MISS = 0.05;

/** The row that names two or more of a long table's columns. */
export function findLongHeader(rows: readonly Row[]): Row | undefined {
  const score = (row: Row): number => new Set(row.cells.map(roleOf).filter((role) => role && role !== 'cv')).size;
  const top = rows.slice(0, 50);
  const scores = top.map(score);
  const best = Math.max(...scores);
  return best >= 2 ? top[scores.indexOf(best)] : undefined;
}

/** The roles that the headings of a long table give to its columns. */
export function headedRoles(header: Row, body: readonly Row[], corrections: Roles): Roles {
  const place = `row ${header.number}`;
  const found: Partial<Omit<LongColumns, 'header'>> = {};
  header.cells.forEach((heading, column) => {
    const role = roleOf(heading);
    if (!role || corrections.has(column) || [...corrections.values()].includes(role)) return;
    const earlier = found[role];
    if (earlier !== undefined)
      refuse(`${place}: ${quote(header.cells[earlier])} and ${quote(heading)} both give the ${role}`);
    found[role] = column;
  });
  const roles: Roles = new Map(Object.entries(found).map(([role, column]) => [column, role as ColumnRole]));
  const isWeighted = [...roles.values(), ...corrections.values()].some(
    (role) => role === 'probability' || role === 'weight',
  );
  if (isWeighted || corrections.size > 0) return roles;
  const holdsNumbers = (column: number): boolean => body.some((row) => isNumber(cellOf(row, column)));
  const other = usedColumns([header]).find((column) => !roles.has(column) && holdsNumbers(column));
  if (other === undefined) return roles;
  const example = preview(body.slice(0, 3).map((row) => cellOf(row, other)));
  const labels = { skip: 'Leave it out', weight: 'Weights', probability: 'Probabilities' };
  const options = Object.entries(labels).map(([role, label]) => ({ value: `${other + 1}:${role}`, label, example }));
  throw new OpenQuestion(
    { setting: 'columns', message: `In ${place}: what is ${quote(header.cells[other])}?`, options },
    'Head it "probability" or "weight", or delete it.',
  );
}

export function longColumns(header: Row, roles: Roles): LongColumns {
  const place = `row ${header.number}`;
  const [candidate, value, probability, weight, cv] = (
    ['candidate', 'value', 'probability', 'weight', 'cv'] as const
  ).map((role) => columnsWith(roles, role).at(0));
  if (candidate === undefined) refuse(`${place}: no column is headed "candidate"`);
  if (value === undefined) refuse(`${place}: no column is headed "value"`);
  if (probability !== undefined && weight !== undefined) refuse(`${place}: keep probabilities or weights, not both`);
  return { header, candidate, value, probability, weight, cv };
}

/** One row for each value of each candidate. A row without a name carries on with the candidate above. */
export function readLongTable(table: Table, columns: LongColumns, inquiry: Inquiry): CandidateFile[] {
  const { header, candidate, value, probability, weight = probability, cv = -1 } = columns;
  const rows = sift(table.rows, inquiry, subtotalRows(table.rows, candidate, value));
  const numbers = new NumberReader(
    { ...table, rows },
    header,
    weight === undefined ? [value] : [value, weight],
    inquiry,
  );
  const inPercent = probability !== undefined && /%|percent|prozent/i.test(cellOf(header, probability));
  const entries = new Map<string, Entry>();
  let entry: Entry | undefined;
  for (const row of rows) {
    const name = cellOf(row, candidate);
    checkWidth(row, header);
    if (name !== '') {
      const key = name.normalize('NFKC').toLowerCase().replace(/\.$/, '');
      entry = entries.get(key) ?? { name, cv: '', rows: [], values: [], weights: [] };
      entries.set(key, entry);
    }
    if (!entry) refuse(`row ${row.number}: the candidate has no name`);
    entry.cv ||= cellOf(row, cv);
    entry.rows.push(row.number);
    entry.values.push(numbers.read(row, value));
    if (weight !== undefined) entry.weights.push(numbers.read(row, weight));
  }
  return [...entries.values()].map((each) => {
    const { name, cv, values, weights } = each;
    if (probability !== undefined) checkProbabilities(each, inPercent);
    if (weight !== undefined && !weights.some(Boolean)) refuse(`${rowsOf(each)}: every weight of ${quote(name)} is 0`);
    return { name, ...(cv && { cv }), values, ...(weight !== undefined && { weights }) };
  });
}

/** A number past the last heading is most often the tail of a decimal comma, which has shifted the row's cells. */
export function checkWidth(row: Row, header: Row): void {
  const stray = row.cells.slice(header.cells.length).find(isNumber);
  if (stray === undefined) return;
  refuse(`row ${row.number}: ${quote(stray)} stands under no heading. If a decimal comma split a number, use a point.`);
}

function rowsOf({ rows }: Pick<Entry, 'rows'>): string {
  return rows.length === 1 ? `row ${rows[0]}` : `rows ${rows[0]} to ${rows.at(-1)}`;
}

export function checkProbabilities(entry: Pick<Entry, 'name' | 'rows' | 'weights'>, inPercent: boolean): void {
  const sum = entry.weights.reduce((total, weight) => total + weight, 0);
  // Under a heading with %, cells may still be shares: a spreadsheet stores 25% as 0.25.
  const whole = inPercent && sum > 2 ? 100 : 1;
  const slack = entry.weights.reduce((total, weight) => total + roundingError(weight / whole), 0);
  if (Math.abs(sum / whole - 1) <= Math.min(slack, WIDEST_MISS) + 1e-9) return;
  const percentages = whole === 1 && Math.abs(sum - 100) < 5;
  const remedy = percentages
    ? 'Put % in the heading.'
    : 'Correct them, or head the column "weight" to have them scaled.';
  const shown = Number(sum.toPrecision(6));
  refuse(`${rowsOf(entry)}: the probabilities of ${quote(entry.name)} sum to ${shown}, not ${whole}. ${remedy}`);
}

/** Half a unit in the last decimal place, of which there are taken to be at least two. */
function roundingError(probability: number): number {
  let scale = 100;
  while (scale < 1e9 && Math.abs(probability * scale - Math.round(probability * scale)) > 1e-6) scale *= 10;
  return probability === 0 ? 0 : 0.5 / scale;
}

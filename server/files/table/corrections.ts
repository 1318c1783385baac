import { COLUMN_ROLES, type ColumnRole, type FileKind, SINGLE_ROLES } from '../../../shared/classroom/reading.ts';
import { type Inquiry, OpenQuestion, quote, refuse, type Verdict } from '../inquiry.ts';
import { FILE_LIMITS } from '../limits.ts';
import { preview, type Row, type Table } from './row.ts';

export type Roles = Map<number, ColumnRole>;

export const sure = (why: string): Verdict => ({ why, sure: true });
export const doubt = (why: string): Verdict => ({ why, sure: false });

function entries(setting: string | undefined): string[] {
  return (setting ?? '').split(',').flatMap((entry) => entry.trim() || []);
}

/** Tells whether the user has taken a row in or left it out. Of two entries for one row, the later one holds. */
export function rowCorrections({ answers }: Inquiry): (row: Row) => 'in' | 'out' | undefined {
  const uses: ('in' | 'out' | undefined)[] = [];
  for (const entry of entries(answers.rows)) {
    const [, from, to = from, use] = /^(\d{1,6})(?:-(\d{1,6}))?:(in|out)$/.exec(entry) ?? [];
    if (!use || Number(to) < Number(from)) refuse(`${quote(entry)} is no choice of rows: write it as 5:in,7-9:out`);
    uses.length = Math.max(uses.length, Math.min(Number(to), FILE_LIMITS.rows) + 1);
    uses.fill(use as 'in' | 'out', Number(from), Number(to) + 1);
  }
  return (row) => uses[row.number];
}

/** The roles that the user has given to columns, which are numbered from 0 here. */
export function columnCorrections({ answers, taken }: Inquiry, kind: FileKind): Roles {
  const roles: Roles = new Map();
  const known: readonly ColumnRole[] = COLUMN_ROLES[kind];
  for (const entry of entries(answers.columns)) {
    const [, number, word] = /^([1-9]\d{0,4}):(\w+)$/.exec(entry) ?? [];
    const role = known.find((each) => each === word);
    if (!role) refuse(`${quote(entry)} is no choice of columns: write it as 2:skip, with one of ${known.join(', ')}`);
    if (!taken.rows.some(({ cells }) => cells.length >= Number(number))) refuse(`has no column ${number}`);
    assignRole(roles, Number(number) - 1, role);
  }
  return roles;
}

/** Gives a column a role. A role that only one column can have is taken from the column that had it. */
export function assignRole(roles: Roles, column: number, role: ColumnRole): void {
  if (SINGLE_ROLES.includes(role)) for (const other of columnsWith(roles, role)) roles.set(other, 'skip');
  roles.set(column, role);
}

export function columnsWith(roles: Roles, role: ColumnRole): number[] {
  return [...roles.keys()].filter((column) => roles.get(column) === role).sort((a, b) => a - b);
}

/** An answer to a question about rows or columns must repeat the earlier ones, because they share one setting. */
export function withEarlier(earlier: string | undefined, added: readonly string[]): string {
  return [...entries(earlier), ...added].join(',');
}

/**
 * The rows that remain once those with a verdict are left out, each with a note. The user's corrections overrule a
 * verdict, and a verdict that is not sure becomes a question.
 */
export function sift(rows: readonly Row[], inquiry: Inquiry, judge: (row: Row) => Verdict | undefined): Row[] {
  const corrected = rowCorrections(inquiry);
  const reasons = new Map<string, number[]>();
  const doubtful: Row[] = [];
  const kept = rows.filter((row) => {
    if (corrected(row) === 'in') return true;
    const verdict =
      corrected(row) === 'out' ? sure('you chose') : row.hidden ? sure('hidden in the sheet') : judge(row);
    if (!verdict) return true;
    inquiry.taken.leftOut.set(row.number, verdict);
    if (!reasons.has(verdict.why)) reasons.set(verdict.why, []);
    if (verdict.sure) reasons.get(verdict.why)?.push(row.number);
    else doubtful.push(row);
    return false;
  });
  if (doubtful.length > 0) askAboutRows(doubtful.slice(0, 100), inquiry);
  for (const [why, numbers] of reasons) inquiry.noteRows(numbers, `left out, as ${why}`);
  return kept;
}

/** Refuses a table with an open quotation mark, until the user has taken that row in or left it out. */
export function checkQuotes({ unclosed = [] }: Table, inquiry: Inquiry): void {
  const corrected = rowCorrections(inquiry);
  const open = unclosed.filter((number) => !corrected({ number, cells: [] }));
  for (const number of open) inquiry.taken.leftOut.set(number, doubt('a quotation mark is never closed'));
  if (open.length > 0)
    refuse(`row ${open[0]}: a quotation mark is never closed. Close it, or take the row in without it.`);
}

function askAboutRows(rows: readonly Row[], { answers, taken }: Inquiry): never {
  const [first] = rows;
  const them = rows.length > 1 ? 'them' : 'it';
  const others = rows.length > 1 ? ` The same doubt holds for ${rows.length - 1} more.` : '';
  const option = (use: string, label: string): { value: string; label: string; example: string } => ({
    value: withEarlier(
      answers.rows,
      rows.map(({ number }) => `${number}:${use}`),
    ),
    label,
    example: preview(rows.map(({ cells }) => preview(cells.filter(Boolean).slice(0, 1)))),
  });
  throw new OpenQuestion(
    {
      setting: 'rows',
      message: `Look at row ${first.number}: ${taken.leftOut.get(first.number)?.why} (${quote(preview(first.cells))}).${others} Leave ${them} out?`,
      options: [option('out', `Leave ${them} out`), option('in', `Take ${them} in`)],
    },
    'Delete the rows that do not belong.',
  );
}

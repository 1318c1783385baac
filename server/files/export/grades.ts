import { z } from 'zod';
import { creditsOf } from '../../../shared/classroom/credit.ts';
import { GRADEBOOKS, GRADES, type Gradebook } from '../../../shared/classroom/export-files.ts';
import type { ClassRecord } from '../../../shared/classroom/record.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import { validate } from '../../../shared/validate.ts';
import { quote, refuse } from '../inquiry.ts';
import { type Role, withRole } from '../roster/headings.ts';
import { toCsv, type Value } from './sheets.ts';

const optionsSchema = z.object({
  system: z.enum(Object.keys(GRADEBOOKS) as Gradebook[]).optional(),
  grade: z.enum(GRADES).default('participation'),
  points: z.coerce.number('expected a number').positive().max(10_000).default(100),
  item: z.string().trim().max(120).optional(),
  column: z.enum(['new', 'existing']).default('new'),
});

/** Moodle's importer gives every item that it creates this maximum, and a file cannot ask for another. */
const NEW_MOODLE_ITEM_POINTS = 100;

/** The gradebook column, with one grade for each roster entry. A student who is excused from everything has none. */
interface Item {
  name: string;
  isNew: boolean;
  points: number;
  grades: (number | null)[];
}

type Column = [heading: string, cells: Value[]];

const WRITERS: Record<Gradebook, (roster: Roster, item: Item) => Uint8Array> = {
  canvas,
  moodle,
  blackboard,
  brightspace,
};

export function gradeFile(
  record: ClassRecord,
  query: Record<string, string>,
): { system: Gradebook; bytes: Uint8Array } {
  const { roster } = record;
  const options = validate(optionsSchema, query, 'Grade file');
  if (!roster)
    refuse('A grade file needs a roster, and this class has none. The students’ table holds the same grades.');
  const system = options.system ?? (Object.hasOwn(GRADEBOOKS, roster.source) ? (roster.source as Gradebook) : null);
  if (!system) refuse(`Choose the system that will import the grades: ${Object.keys(GRADEBOOKS).join(', ')}.`);
  if (record.rounds.length === 0) refuse('There are no grades yet: no round has ended.');
  if (options.grade === 'rating' && record.plays.length > 0 && record.plays.every((play) => play.rating === null)) {
    refuse('No round of this class has a rating. Grade by participation.');
  }
  const isNew = options.column === 'new';
  const points = system === 'moodle' && isNew ? NEW_MOODLE_ITEM_POINTS : options.points;
  const grades = new Map<number, number | null>(roster.students.map((_, index) => [index, 0]));
  for (const { student, [options.grade]: share } of creditsOf(record)) {
    const { rosterIndex, removed } = student;
    if (rosterIndex === null) continue;
    if (!removed) grades.set(rosterIndex, share === null ? null : Math.round(share * points * 100) / 100);
    else if (record.grading?.removed === 'omit') grades.delete(rosterIndex);
  }
  const listed = { ...roster, students: roster.students.filter((_, index) => grades.has(index)) };
  const name = (options.item || record.title).replace(/[\s\p{Cc}]+/gu, ' ').replace(/^[=+\-@ ]+/, '') || 'Shortlist';
  return { system, bytes: WRITERS[system](listed, { name, isNew, points, grades: [...grades.values()] }) };
}

/** Each student's cell in the roster's column of that role. Without the column, they are empty. */
function cellsOf({ columns, students }: Roster, role: Role): string[] {
  const [column] = withRole(columns, role);
  return students.map(({ cells }) => cells[column] ?? '');
}

/** Each student's number. A plain list may have no such column, and then an id that is no email or username is used. */
function numbersOf(roster: Roster): string[] {
  const numbers = cellsOf(roster, 'number');
  if (numbers.some(Boolean) || roster.source !== 'list') return numbers;
  const usernames = cellsOf(roster, 'username');
  return roster.students.map(({ id }, i) => (id === null || id.includes('@') || id === usernames[i] ? '' : id));
}

function emailsOf(roster: Roster): string[] {
  return cellsOf(roster, 'email').map((email, i) => email || (roster.students[i].id?.match(/.+@.+/)?.[0] ?? ''));
}

function namesOf({ students }: Roster): string[] {
  return students.map(({ name }) => name);
}

function requireIdentifier(roster: Roster, system: Gradebook, what: string, columns: string[][]): void {
  const unmatched = roster.students.find((_, i) => columns.every((cells) => cells[i] === ''));
  if (unmatched)
    refuse(`${GRADEBOOKS[system]} finds a student by ${what}, and the roster has none for ${quote(unmatched.name)}.`);
}

function rowsOf(columns: Column[]): Value[][] {
  return [columns.map(([heading]) => heading), ...columns[0][1].map((_, i) => columns.map(([, cells]) => cells[i]))];
}

/** Canvas needs these five headings in this order. It finds a student by each id in turn, and then by name. */
function canvas(roster: Roster, { name, isNew, points, grades }: Item): Uint8Array {
  const logins = cellsOf(roster, 'username');
  // Canvas reads a closing number in round brackets as the id of an assignment, and would overwrite that one's grades.
  const title = isNew ? name.replace(/ \((\d+)\)$/, ' [$1]') : name;
  // It also silently drops a column whose heading holds one of these phrases, or equals one of its own headings.
  const heading = title
    .replace(/(?<=(?:Current|Final|Override) )(Score|Points|Grade|Status)/g, (word) => word.toLowerCase())
    .replace(/^(Student|LastName|FirstName|Section|Root Account|(SIS User |SIS Login |Integration )?ID)$/, '$& grade');
  const [headings, ...students] = rowsOf([
    ['Student', namesOf(roster)],
    // Another system's ID could be some other student's key in Canvas.
    ['ID', cellsOf(roster, 'id').map((id) => (roster.source === 'canvas' ? id : ''))],
    ['SIS User ID', numbersOf(roster).map(withoutHash)],
    ['SIS Login ID', emailsOf(roster).map((email, i) => withoutHash(logins[i]) || email)],
    ['Section', cellsOf(roster, 'section')],
    [heading, grades],
  ]);
  return toCsv([headings, ['Points Possible', '', '', '', '', points], ...students]);
}

/** Moodle gives the grade in a row with a blank identifier to the student above. So columns with a gap are left out. */
function moodle(roster: Roster, { name, grades }: Item): Uint8Array {
  const identifiers: Column[] = [
    ['Email address', emailsOf(roster)],
    ['ID number', numbersOf(roster).map(withoutHash)],
    ['Username', cellsOf(roster, 'username').map(withoutHash)],
  ];
  const full = identifiers.filter(([, cells]) => cells.every(Boolean));
  if (full.length === 0)
    refuse('Moodle needs an email address, an ID number or a username column that is filled for every student.');
  return toCsv(rowsOf([...full, ['Name', namesOf(roster)], [name, grades]]));
}

/** Blackboard finds a student by username alone, and needs every cell of a CSV file in quotes. */
function blackboard(roster: Roster, { name, grades }: Item): Uint8Array {
  const usernames = cellsOf(roster, 'username').map(withoutHash);
  requireIdentifier(roster, 'blackboard', 'username', [usernames]);
  const columns: Column[] = [
    ['Last Name', cellsOf(roster, 'last').map((last, i) => last || roster.students[i].name)],
    ['First Name', cellsOf(roster, 'first')],
    ['Username', usernames],
    ['Student ID', numbersOf(roster).map(withoutHash)],
    [name, grades],
  ];
  return toCsv(rowsOf(columns), true);
}

/** Brightspace accepts no column of names. As in its own export, each id starts with # and each row ends with one. */
function brightspace(roster: Roster, { name, points, grades }: Item): Uint8Array {
  const [numbers, usernames] = [numbersOf(roster), cellsOf(roster, 'username')].map((cells) => cells.map(withoutHash));
  requireIdentifier(roster, 'brightspace', 'OrgDefinedId or username', [numbers, usernames]);
  const identifiers = Object.entries({ OrgDefinedId: numbers, Username: usernames })
    .filter(([, cells]) => cells.some(Boolean))
    .map(([heading, cells]): Column => [heading, cells.map((cell) => cell && `#${cell}`)]);
  const heading = `${name.replace(/[/"*<>+=|,%]/g, '')} Points Grade <Numeric MaxPoints:${points}>`;
  return toCsv(rowsOf([...identifiers, [heading, grades], ['End-of-Line Indicator', grades.map(() => '#')]]));
}

function withoutHash(id: string): string {
  return id.replace(/^#/, '');
}

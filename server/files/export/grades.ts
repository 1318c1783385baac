import { z } from 'zod';
import type { ClassRecord } from '../../../shared/classroom/record.ts';
import { rosterGrades } from '../../../shared/classroom/roster-grades.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { GRADEBOOKS, GRADES, type Gradebook } from '../../../shared/protocol/export-files.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import { validate } from '../../../shared/validate.ts';
import { quote, refuse } from '../inquiry.ts';
import { cellsOf, emailsOf, withCorrectedIds, withoutHash } from '../roster/cells.ts';
import { toCsv, type Value } from './sheets.ts';

const optionsSchema = z.object({
  system: z.enum(Object.keys(GRADEBOOKS) as Gradebook[]).optional(),
  grade: z.enum(GRADES).default('participation'),
  points: z.coerce.number('expected a number').positive().max(10_000).default(100),
  item: z.string().trim().max(120).optional(),
  column: z.enum(['new', 'existing']).default('new'),
  unmatched: z.enum(['refuse', 'omit']).default('refuse'),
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

/** What each system finds a student by. A student whose identifier is empty cannot be found. */
const MATCHED_BY: Record<Gradebook, { what: string; identifiers(roster: Roster): string[] }> = {
  canvas: { what: 'id or name', identifiers: namesOf },
  moodle: {
    what: 'email address, ID number or username',
    identifiers: (roster) => fullestOf(moodleIdentifiers(roster).map(([, cells]) => cells)),
  },
  blackboard: { what: 'username', identifiers: (roster) => cellsOf(roster, 'username').map(withoutHash) },
  brightspace: {
    what: 'OrgDefinedId or username',
    identifiers(roster) {
      const usernames = cellsOf(roster, 'username');
      return numbersOf(roster).map((number, i) => withoutHash(number) || withoutHash(usernames[i]));
    },
  },
};

/** How many students a refusal names. */
const MOST_NAMED = 20;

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
  const plays = record.students.flatMap(({ rounds }) => rounds.flatMap(({ play }) => play ?? []));
  if (options.grade === 'rating' && plays.length > 0 && plays.every((play) => play.rating === null)) {
    refuse('No round of this class has a rating. Grade by participation.');
  }
  const isNew = options.column === 'new';
  const points = system === 'moodle' && isNew ? NEW_MOODLE_ITEM_POINTS : options.points;
  const grades = new Map<number, number | null>();
  for (const [place, grade] of rosterGrades(record, options.grade).entries()) {
    if (grade !== 'left out') grades.set(place, grade === 'excused' ? null : Math.round(grade * points * 100) / 100);
  }
  const { students } = withCorrectedIds(roster);
  const rowsFor = (places: number[]): Roster => ({ ...roster, students: places.map((place) => students[place]) });
  const graded = [...grades.keys()];
  const identifiers = MATCHED_BY[system].identifiers(rowsFor(graded));
  const unmatched = graded.filter((_, i) => identifiers[i] === '');
  if (unmatched.length > 0 && (options.unmatched === 'refuse' || unmatched.length === graded.length))
    refuseUnmatched(system, namesOf(rowsFor(unmatched)), unmatched.length < graded.length);
  for (const place of unmatched) grades.delete(place);
  const listed = rowsFor([...grades.keys()]);
  const name = (options.item || record.title).replace(/[\s\p{Cc}]+/gu, ' ').replace(/^[=+\-@ ]+/, '') || 'Shortlist';
  return { system, bytes: WRITERS[system](listed, { name, isNew, points, grades: [...grades.values()] }) };
}

/** Each student's number. A plain list may have no such column, and then an id that is no email or username is used. */
function numbersOf(roster: Roster): string[] {
  const numbers = cellsOf(roster, 'number');
  if (numbers.some(Boolean) || roster.source !== 'list') return numbers;
  const usernames = cellsOf(roster, 'username');
  return roster.students.map(({ id }, i) => (id === null || id.includes('@') || id === usernames[i] ? '' : id));
}

function namesOf({ students }: Roster): string[] {
  return students.map(({ name }) => name);
}

function refuseUnmatched(system: Gradebook, names: string[], canOmit: boolean): never {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  const lacking = `${names
    .slice(0, MOST_NAMED)
    .map((name) => quote(name))
    .join(', ')}${more}`;
  const message = `${GRADEBOOKS[system]} finds a student by ${MATCHED_BY[system].what}, and the roster has none for ${lacking}.`;
  throw new ShortlistError('invalid', message, canOmit ? 'unmatched=omit' : undefined);
}

function moodleIdentifiers(roster: Roster): [heading: string, cells: string[]][] {
  return [
    ['Email address', emailsOf(roster)],
    ['ID number', numbersOf(roster).map(withoutHash)],
    ['Username', cellsOf(roster, 'username').map(withoutHash)],
  ];
}

function fullestOf(columns: string[][]): string[] {
  return columns.toSorted((a, b) => b.filter(Boolean).length - a.filter(Boolean).length)[0];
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
    // An empty cell would leave the student ungraded, which Canvas can count as 0. EX excuses them.
    [heading, grades.map((grade) => grade ?? 'EX')],
  ]);
  return toCsv([headings, ['Points Possible', '', '', '', '', points], ...students]);
}

/** Moodle gives the grade in a row with a blank identifier to the student above. So columns with a gap are left out. */
function moodle(roster: Roster, { name, grades }: Item): Uint8Array {
  const full = moodleIdentifiers(roster).filter(([, cells]) => cells.every(Boolean));
  return toCsv(rowsOf([...full, ['Name', namesOf(roster)], [name, grades]]));
}

/** Blackboard finds a student by username alone, and needs every cell of a CSV file in quotes. */
function blackboard(roster: Roster, { name, grades }: Item): Uint8Array {
  const usernames = cellsOf(roster, 'username').map(withoutHash);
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
  const identifiers = Object.entries({ OrgDefinedId: numbers, Username: usernames })
    .filter(([, cells]) => cells.some(Boolean))
    .map(([heading, cells]): Column => [heading, cells.map((cell) => cell && `#${cell}`)]);
  const heading = `${name.replace(/[/"*<>+=|,%]/g, '')} Points Grade <Numeric MaxPoints:${points}>`;
  return toCsv(rowsOf([...identifiers, [heading, grades], ['End-of-Line Indicator', grades.map(() => '#')]]));
}

import type { ClassRecord, StudentRecord } from '../../../shared/classroom/record.ts';
import { hasPaperRules, versionFor } from '../../../shared/model/rules.ts';
import type { Sheet, Value } from './sheets.ts';

/** Maps each heading of a table to the function that makes its cell from the row's data. */
type Columns<Subject> = Record<string, (subject: Subject) => Value>;

const VERSION_WITH_SECTIONS = 3;

/** A class that uses nothing that the first release lacked keeps that release's columns. Any other gets more of them. */
export function formatVersion({ rounds, students, changes = [] }: ClassRecord): number {
  const scenarios = rounds.flatMap((round) => round.scenarios);
  const onlyRemovals = changes.every(({ change }) => change === 'removed' || change === 'readmitted');
  const version = onlyRemovals && scenarios.every(hasPaperRules) ? 1 : Math.max(2, ...scenarios.map(versionFor));
  return students.some(({ section }) => section) ? Math.max(version, VERSION_WITH_SECTIONS) : version;
}

/** A table whose rows start with the columns that name a student. `added` are those that came with version 2. */
export function sheetOf<Subject extends { student: StudentRecord }>(
  name: string,
  record: ClassRecord,
  subjects: Iterable<Subject>,
  own: Columns<Subject>,
  added: Columns<Subject> = {},
): Sheet {
  const { roster, groups } = record;
  const version = formatVersion(record);
  const columns: Columns<Subject> = {
    seat: ({ student }) => student.seat,
    student_id: ({ student }) => roster?.students[student.rosterIndex ?? -1]?.id ?? null,
    name: ({ student }) => student.name,
    status: ({ student }) => statusOf(student),
    group: ({ student }) => groups[student.group ?? -1] || null,
    ...own,
    ...(version > 1 && added),
    ...(version >= VERSION_WITH_SECTIONS && { section: ({ student }) => student.section ?? null }),
    format_version: () => version,
  };
  const cells = Object.values(columns);
  function* rows(): Iterable<Value[]> {
    for (const subject of subjects) yield cells.map((cell) => rounded(cell(subject)));
  }
  return { name, headings: Object.keys(columns), rows: rows() };
}

function statusOf({ removed, seat, unclaimed }: StudentRecord): string {
  if (removed) return 'removed';
  return seat === null || unclaimed ? 'absent' : 'joined';
}

/** Rounds to the 15 digits that a spreadsheet keeps, so that 0.1 + 0.2 is written as 0.3. */
function rounded(value: Value): Value {
  return typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(15)) : value;
}

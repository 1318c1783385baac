import type { ClassRecord } from '../../../shared/classroom/record.ts';
import type { Sheet } from './sheets.ts';

/** One row for each thing that was put right. This table came with version 2 of the exports. */
export function changesSheet({ changes = [], students, roster }: ClassRecord): Sheet {
  const bySeat = new Map(students.map((student) => [student.seat, student]));
  return {
    name: 'Changes',
    headings: ['time', 'change', 'seat', 'student_id', 'name', 'round', 'detail', 'format_version'],
    rows: changes.map(({ time, change, seat, rosterIndex, round, detail }) => {
      const student = seat === undefined ? undefined : bySeat.get(seat);
      const entry = roster?.students[rosterIndex ?? student?.rosterIndex ?? -1];
      const when = time === null ? null : new Date(time).toISOString();
      const name = student?.name ?? entry?.name ?? null;
      return [when, change, seat ?? null, entry?.id ?? null, name, round ?? null, detail ?? null, 2];
    }),
  };
}

import type { Grade } from '../protocol/export-files.ts';
import type { ClassRecord } from './record.ts';

/** A share from 0 to 1, or no grade: the student is excused from everything, or was removed and is to be left out. */
export type RosterGrade = number | 'excused' | 'left out';

/** What a gradebook gets for each entry of the roster, whether by a grade file or from the server. */
export function rosterGrades({ roster, students, grading }: ClassRecord, grade: Grade): RosterGrade[] {
  const grades: RosterGrade[] = roster?.students.map(() => 0) ?? [];
  for (const { rosterIndex, removed, grades: own } of students) {
    if (rosterIndex === null) continue;
    grades[rosterIndex] = removed ? (grading.removed === 'omit' ? 'left out' : 0) : (own[grade].share ?? 'excused');
  }
  return grades;
}

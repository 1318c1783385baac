import { groupBy } from '../../../shared/group-by.ts';
import { shapeOf as convert } from '../../../shared/lookalikes.ts';

const SCRIPTS = { Latin: /\p{sc=Latin}/u, Cyrillic: /\p{sc=Cyrillic}/u, Greek: /\p{sc=Greek}/u };
const ID_ENDING = 3;

interface Named {
  name: string;
  studentId: string | null;
}

/** The console is drawn again with every push, and thousands of names would take too long to convert each time. */
const shapes = new Map<string, string>();

export function shapeOf(text: string): string {
  if (!shapes.has(text)) shapes.set(text, convert(text));
  return shapes.get(text) as string;
}

/** What tells a student from the others whose names look the same. */
export interface Distinction {
  /** Which of them this is, from 1. */
  place: number;
  of: number;
  /** The end of the id. The whole id is not shown, since whoever reads it could claim the seat. */
  idEnding: string | null;
  /** The alphabets in the name, if the names are spelled with different ones. */
  scripts: string[];
}

export function distinctionsOf<Student extends Named>(students: Student[]): Map<Student, Distinction> {
  const scriptsOf = ({ name }: Named): string[] =>
    Object.entries(SCRIPTS).flatMap(([script, letters]) => (letters.test(name) ? script : []));
  const distinctions = new Map<Student, Distinction>();
  for (const alike of groupBy(students, ({ name }) => shapeOf(name)).values()) {
    if (alike.length < 2) continue;
    const mixed = new Set(alike.map((student) => scriptsOf(student).join())).size > 1;
    // The list's own order changes as students join, and their numbers here must not.
    alike.sort((a, b) => (a.studentId ?? '').localeCompare(b.studentId ?? ''));
    for (const [i, student] of alike.entries()) {
      const local = student.studentId?.split('@')[0];
      distinctions.set(student, {
        place: i + 1,
        of: alike.length,
        idEnding: local ? local.slice(-Math.min(ID_ENDING, Math.ceil(local.length / 2))) : null,
        scripts: mixed ? scriptsOf(student) : [],
      });
    }
  }
  return distinctions;
}

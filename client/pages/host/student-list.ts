import type { HostView } from '../../../shared/protocol/views.ts';
import { shapeOf } from './lookalikes.ts';

export type Seat = HostView['seats'][number];
export type Absentee = HostView['absent'][number] & { state: 'absent'; place: number };
export type Student = Seat | Absentee;

export const FILTERS = {
  all: (): boolean => true,
  playing: ({ state }: Student): boolean => state === 'playing',
  offline: (student: Student): boolean => 'online' in student && !student.online && student.state !== 'removed',
  absent: ({ state }: Student): boolean => state === 'absent',
  removed: ({ state }: Student): boolean => state === 'removed',
};

export type Filter = keyof typeof FILTERS;

/** In the order of joining, so that no row moves under a thumb; then those on the roster who have not joined. */
export function studentsOf({
  seats,
  absent,
  absentPlaces,
}: Pick<HostView, 'seats' | 'absent' | 'absentPlaces'>): Student[] {
  return [...seats, ...absent.map((entry, i): Absentee => ({ ...entry, state: 'absent', place: absentPlaces[i] }))];
}

/** The names of the students who can go on playing once the class has closed. */
export function extendedStudents({ seats }: Pick<HostView, 'seats'>): string[] {
  return seats.filter(({ closesAt, state }) => closesAt !== undefined && state !== 'removed').map(({ name }) => name);
}

function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Matches each word anywhere in the name or id, whatever the case and accents, and names that only look like the query. "Player 7" finds seat 7. */
export function search(students: Student[], query: string): Student[] {
  const words = folded(query)
    .split(/[\s,]+/)
    .filter(Boolean);
  if (words.length === 0) return students;
  return students.filter((student) => {
    if ('seat' in student && words.join(' ') === `player ${student.seat}`) return true;
    const text = folded(`${student.name} ${student.studentId ?? ''}`);
    return words.every((word) => text.includes(word)) || shapeOf(student.name).includes(shapeOf(query));
  });
}

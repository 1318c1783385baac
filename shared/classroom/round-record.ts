import type { PlayResult, Student } from './class-facts.ts';

// The one place that decides which plays count. A class's whole record and a room's live standings are both built on it.

type Attendance = Pick<Student, 'removed' | 'unclaimed' | 'excused'>;

/** One student in one round. */
export interface RoundRecord<Play extends PlayResult = PlayResult> {
  round: number;
  /** The revealed play that has not been voided, or null if the student has none. */
  play: Play | null;
  outcome: 'finished' | 'timed_out' | 'no_move' | 'missed';
  excused: boolean;
  /** The play, if the student made a move in it. */
  played: Play | null;
  /** The play, if it is part of the student's means and grades: they made a move, and are not excused from the round. */
  counted: Play | null;
}

export function roundRecord<Play extends PlayResult>(
  student: Attendance,
  round: number,
  play: Play | null,
): RoundRecord<Play> {
  const played = play && play.ownMoves > 0 ? play : null;
  const excused = student.excused?.includes(round) ?? false;
  const outcome = !play ? 'missed' : !played ? 'no_move' : play.timedOut ? 'timed_out' : 'finished';
  return { round, play, outcome, excused, played, counted: excused ? null : played };
}

/** Whether a student is part of the class's figures: its counts, its standings and its debrief. */
export function takesPart({ removed, unclaimed }: Attendance): boolean {
  return !removed && !unclaimed;
}

export function luckOf({ value, skill }: Pick<PlayResult, 'value' | 'skill'>): number | null {
  return skill === null ? null : value - skill;
}

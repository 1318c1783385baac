import type { Line } from '../model/move.ts';
import type { ScenarioSpec } from '../model/scenario.ts';
import type { Roster } from '../protocol/roster.ts';

/** Everything revealed in a class so far. Debriefs, exports and grades are made from this alone. */
export interface ClassRecord {
  code: string;
  title: string;
  /** The names of the treatment groups. A class without treatments has one, named ''. */
  groups: string[];
  roster: Roster | null;
  /** Everyone who joined, then every roster entry that nobody claimed. */
  students: StudentRecord[];
  /** The rounds that count: those revealed so far or, in homework, all that were set. */
  rounds: RoundSetup[];
  /** Plays that a teacher has voided are left out. */
  plays: PlayRecord[];
  /** It is missing where the teacher has chosen nothing. */
  grading?: Grading;
  /** What has been put right since the class was made, oldest first. */
  changes?: ChangeRecord[];
}

export interface Grading {
  /** How many of each student's lowest rounds do not count. */
  dropLowest: number;
  /** What the grade file holds for a removed student: a grade of 0, or no row. */
  removed: 'zero' | 'omit';
  /** Whether a round with a rating below 0 counts as 0, so that trying never scores less than skipping. */
  noneBelowZero: boolean;
}

export const DEFAULT_GRADING: Grading = { dropLowest: 0, removed: 'zero', noneBelowZero: false };

export interface ChangeRecord {
  /** Milliseconds since 1970. It is null for a removal that was stored without its time. */
  time: number | null;
  change:
    | 'removed'
    | 'readmitted'
    | 'seat_released'
    | 'round_reset'
    | 'round_excused'
    | 'excuse_withdrawn'
    | 'deadline_set'
    | 'student_added'
    | 'roster_uploaded'
    | 'rounds_edited'
    | 'grading_set';
  seat?: number;
  rosterIndex?: number;
  round?: number;
  detail?: string;
}

export interface StudentRecord {
  /** Null for a student on the roster who never joined. */
  seat: number | null;
  name: string;
  /** The index in `roster.students`. */
  rosterIndex: number | null;
  group: number | null;
  removed: boolean;
  /** True for a seat that nobody holds: it was given back, or was made to hold a teacher's change. */
  unclaimed?: boolean;
  /** The rounds that count in none of this student's grades. */
  excused?: number[];
  /** The student's own closing time for homework, in milliseconds since 1970. */
  closesAt?: number;
}

export interface RoundSetup {
  round: number;
  mode: 'solo' | 'market';
  /** For each group, the level from which its plays were dealt, or null for a fixed scenario. */
  levels?: (number | null)[];
  /** One scenario for each group. With deals it is only a sample, and each play holds its own. */
  scenarios: ScenarioSpec[];
}

export interface PlayRecord extends Line {
  round: number;
  seat: number;
  /** How many plays of this round were voided before this one. It is left out if none was. */
  attempt?: number;
  /** The deal that was played, in a round on deals. */
  deal?: ScenarioSpec;
  value: number;
  /** The clock made the last hire. If it made every move, the student made no move and earns no credit. */
  timedOut: boolean;
  /** How many of the last hires the clock made. It is left out where that is one, or none. */
  clockHires?: number;
  /** Null in a market. */
  skill: number | null;
  /** Whether skill comes from exact losses or is the hired candidate's mean. */
  basis: 'exact' | 'mean' | null;
  rating: number | null;
  /** In a market, the table's number from 0. */
  table: number | null;
  /** Milliseconds from the deal to each move, the hire last. */
  moveTimes: number[];
}

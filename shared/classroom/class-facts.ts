import type { Moves } from '../model/move.ts';
import type { ScenarioSpec } from '../model/scenario.ts';
import type { Roster } from '../protocol/roster.ts';

/** What has happened in a class so far. `recordOf` decides what counts, and everything else reads its result. */
export interface ClassFacts {
  code: string;
  title: string;
  /** The names of the treatment groups. A class without treatments has one, named ''. */
  groups: string[];
  roster: Roster | null;
  /** Everyone who joined, then every roster entry that nobody claimed. */
  students: Student[];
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
    | 'grading_set'
    | 'student_edited'
    | 'link_replaced';
  seat?: number;
  rosterIndex?: number;
  round?: number;
  detail?: string;
}

export interface Student {
  /** Null for a student on the roster who never joined. */
  seat: number | null;
  name: string;
  /** The index in `roster.students`. */
  rosterIndex: number | null;
  /** The student's section on the roster, if it names one. */
  section?: string;
  group: number | null;
  removed: boolean;
  /** True for a seat that nobody holds: it was given back, or was made to hold a teacher's change. */
  unclaimed?: boolean;
  /** The rounds that count in none of this student's grades. */
  excused?: readonly number[];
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

/** What the record must know of a revealed play to decide whether it counts and what it earns. */
export interface PlayResult {
  round: number;
  /** How many of the moves the student made. The clock made the rest, which come last. */
  ownMoves: number;
  /** The clock made the last hire. */
  timedOut: boolean;
  value: number;
  /** Null in a market. */
  skill: number | null;
  rating: number | null;
}

export interface PlayRecord extends PlayResult {
  seat: number;
  moves: Moves;
  /** How many plays of this round were voided before this one. It is left out if none was. */
  attempt?: number;
  /** The deal that was played, in a round on deals. */
  deal?: ScenarioSpec;
  /** Whether skill comes from exact losses or is the hired candidate's mean. */
  basis: 'exact' | 'mean' | null;
  /** In a market, the table's number from 0. */
  table: number | null;
  /** Milliseconds from the deal to each move, the hire last. */
  moveTimes: number[];
}

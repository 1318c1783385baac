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
  plays: PlayRecord[];
}

export interface StudentRecord {
  /** Null for a student on the roster who never joined. */
  seat: number | null;
  name: string;
  /** The index in `roster.students`. */
  rosterIndex: number | null;
  group: number | null;
  removed: boolean;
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

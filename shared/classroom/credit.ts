import { hiresOf } from '../model/move.ts';
import { anyLine } from '../model/round.ts';
import { buildScenario, type ScenarioSpec } from '../model/scenario.ts';
import { createScorer } from '../solve/score.ts';
import { groupBy } from './group-by.ts';
import type { ClassRecord, PlayRecord, StudentRecord } from './record.ts';

/** A round in which the clock hired before the student did anything earns no credit. */
export function madeMove(play: PlayRecord): boolean {
  return ownMoveCount(play) > 0;
}

/** How many of a play's moves the student made. The clock made the rest, which come last. */
export function ownMoveCount(play: PlayRecord): number {
  return play.answers.length + hiresOf(play).length - (play.timedOut ? (play.clockHires ?? 1) : 0);
}

export function luckOf({ value, skill }: PlayRecord): number | null {
  return skill === null ? null : value - skill;
}

export interface Credit {
  student: StudentRecord;
  /** Every round that the student was dealt, in order. */
  plays: PlayRecord[];
  /** The share of the class's rounds that ended in the student's own hire. */
  participation: number;
  /** The mean rating over the rated rounds, a missed one as 0, held to 0 to 1. One that the server could not score is left out. */
  rating: number;
}

/** Each student's grades, in the order of `record.students`. */
export function creditsOf(record: ClassRecord): Credit[] {
  const bySeat = playsBySeat(record);
  const rated = record.groups.map((_, group) => ratedRounds(record, group, bySeat));
  return record.students.map((student) => {
    const plays = bySeat.get(student.seat) ?? [];
    const made = plays.filter(madeMove);
    const sum = made.reduce((total, play) => total + (play.rating ?? 0), 0);
    const unscored = new Set(made.filter(({ rating }) => rating === null).map(({ round }) => round));
    const counted = rated[student.group ?? 0].filter((round) => !unscored.has(round)).length;
    const finished = plays.filter((play) => !play.timedOut).length;
    return {
      student,
      plays,
      participation: finished / Math.max(1, record.rounds.length),
      rating: Math.min(1, Math.max(0, sum / Math.max(1, counted))),
    };
  });
}

function playsBySeat({ plays }: ClassRecord): Map<number | null, PlayRecord[]> {
  return groupBy(
    plays.toSorted((a, b) => a.round - b.round),
    (play): number | null => play.seat,
  );
}

/** A round is rated if it is solo and testing gains something. Its plays show that, unless nobody made a move. */
function ratedRounds(record: ClassRecord, group: number, bySeat: Map<number | null, PlayRecord[]>): number[] {
  const plays = record.students
    .filter((student) => student.group === group)
    .flatMap(({ seat }) => bySeat.get(seat) ?? []);
  const made = groupBy(plays.filter(madeMove), (play) => play.round);
  const hasRating = (round: number): boolean | undefined => made.get(round)?.some(({ rating }) => rating !== null);
  return record.rounds
    .filter(({ round, mode, scenarios }) => mode === 'solo' && (hasRating(round) ?? isRated(scenarios[group])))
    .map(({ round }) => round);
}

function isRated(spec: ScenarioSpec): boolean {
  return createScorer(buildScenario(spec)).score(anyLine(spec)).rating !== null;
}

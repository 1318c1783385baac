import { groupBy } from '../group-by.ts';
import { hiresOf } from '../model/move.ts';
import { anyLine } from '../model/round.ts';
import { buildScenario, type ScenarioSpec } from '../model/scenario.ts';
import { createScorer } from '../solve/review/score.ts';
import type { Grade } from './export-files.ts';
import { type ClassRecord, DEFAULT_GRADING, type PlayRecord, type StudentRecord } from './record.ts';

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

/** A student's grades, each from 0 to 1. They are null if the student has been excused from every round that counts. */
export interface Credit extends Record<Grade, number | null> {
  student: StudentRecord;
  /** Every round that the student was dealt, in order. */
  plays: PlayRecord[];
}

/** Each student's grades, in the order of `record.students`. A missed round scores 0 in each of them. */
export function creditsOf(record: ClassRecord): Credit[] {
  const bySeat = playsBySeat(record);
  const rated = record.groups.map((_, group) => ratedRounds(record, group, bySeat));
  const all = record.rounds.map(({ round }) => round);
  const { dropLowest, noneBelowZero } = record.grading ?? DEFAULT_GRADING;
  return record.students.map((student) => {
    const plays = bySeat.get(student.seat) ?? [];
    const made = new Map(plays.filter(madeMove).map((play) => [play.round, play]));
    const grade = (rounds: number[], score: (play: PlayRecord) => number): number | null => {
      const counted = rounds.filter((round) => !student.excused?.includes(round));
      if (counted.length === 0) return rounds.length === 0 ? 0 : null;
      const scores = counted.map((round) => (made.has(round) ? score(made.get(round) as PlayRecord) : 0));
      return Math.min(1, Math.max(0, meanWithoutLowest(scores, dropLowest)));
    };
    // A round that the server could not score is no fault of the student's, and is left out.
    const scored = rated[student.group ?? 0].filter((round) => made.get(round)?.rating !== null);
    return {
      student,
      plays,
      attempted: grade(all, () => 1),
      participation: grade(all, (play) => Number(!play.timedOut)),
      rating: grade(scored, (play) => Math.max(noneBelowZero ? 0 : Number.NEGATIVE_INFINITY, play.rating as number)),
    };
  });
}

/** One score always stays, however many are to be dropped. */
function meanWithoutLowest(scores: number[], drop: number): number {
  const kept = drop === 0 ? scores : scores.toSorted((a, b) => b - a).slice(0, Math.max(1, scores.length - drop));
  return kept.reduce((sum, score) => sum + score, 0) / kept.length;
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

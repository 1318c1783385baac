import { groupBy } from '../group-by.ts';
import { anyPlay } from '../model/round.ts';
import { buildScenario, type ScenarioSpec } from '../model/scenario.ts';
import type { Grade } from '../protocol/export-files.ts';
import { createScorer } from '../solve/review/score.ts';
import { type ClassFacts, DEFAULT_GRADING, type Grading, type PlayRecord, type Student } from './class-facts.ts';
import { type RoundRecord, roundRecord, takesPart } from './round-record.ts';

/** A class with everything decided. The debrief, the exports and the grade files read this, and decide nothing. */
export interface ClassRecord extends Omit<ClassFacts, 'students' | 'plays' | 'grading'> {
  grading: Grading;
  students: StudentRecord[];
}

export interface StudentRecord extends Student {
  takesPart: boolean;
  /** One for each of the class's rounds, in order. */
  rounds: RoundRecord<PlayRecord>[];
  grades: Record<Grade, GradeRecord>;
}

export interface GradeRecord {
  /** What each round earns. A round that is excused, or that this grade does not cover, is missing. */
  earned: Map<number, number>;
  /** The rounds among those that are left out for being the lowest. */
  dropped: number[];
  /** From 0 to 1. It is null if the student is excused from every round that this grade covers. */
  share: number | null;
}

type Rounds = StudentRecord['rounds'];

export function recordOf({ students, plays, grading = DEFAULT_GRADING, ...rest }: ClassFacts): ClassRecord {
  const playsOf = groupBy(plays, (play): number | null => play.seat);
  const attended = students.map((student) => {
    const byRound = new Map(playsOf.get(student.seat)?.map((play) => [play.round, play]));
    const rounds = rest.rounds.map(({ round }) => roundRecord(student, round, byRound.get(round) ?? null));
    return { ...student, takesPart: takesPart(student), rounds };
  });
  const ratedFor = rest.groups.map((_, group) => {
    const members = attended.filter((student) => student.group === group);
    return rest.rounds.map(({ mode, scenarios }, i) => {
      const played = members.flatMap(({ rounds }) => rounds[i].played ?? []);
      return mode === 'solo' && isRated(played, scenarios[group]);
    });
  });
  return {
    ...rest,
    grading,
    students: attended.map((student) => ({
      ...student,
      grades: gradesOf(student.rounds, ratedFor[student.group ?? 0], grading),
    })),
  };
}

/** A solo round is rated if testing gains something. Its plays show that, unless nobody made a move. */
function isRated(played: PlayRecord[], spec: ScenarioSpec): boolean {
  if (played.length > 0) return played.some(({ rating }) => rating !== null);
  return createScorer(buildScenario(spec)).score(anyPlay(spec)).rating !== null;
}

function gradesOf(rounds: Rounds, rated: boolean[], { dropLowest, noneBelowZero }: Grading): StudentRecord['grades'] {
  // A play that the server could not score is no fault of the student's, and is left out.
  const scored = rounds.filter(({ played }, i) => rated[i] && played?.rating !== null);
  const lowest = noneBelowZero ? 0 : Number.NEGATIVE_INFINITY;
  return {
    attempted: gradeOf(rounds, () => 1, dropLowest),
    participation: gradeOf(rounds, ({ timedOut }) => Number(!timedOut), dropLowest),
    rating: gradeOf(scored, ({ rating }) => Math.max(lowest, rating as number), dropLowest),
  };
}

/** A round that was missed, or had no move, earns 0. One round always stays, however many are to be dropped. */
function gradeOf(covered: Rounds, earns: (play: PlayRecord) => number, dropLowest: number): GradeRecord {
  const due = covered.filter(({ excused }) => !excused);
  const earned = new Map(due.map(({ round, counted }) => [round, counted ? earns(counted) : 0]));
  if (earned.size === 0) return { earned, dropped: [], share: covered.length === 0 ? 0 : null };
  const lowestFirst = dropLowest === 0 ? [] : [...earned].sort(([, a], [, b]) => a - b);
  const dropped = lowestFirst.slice(0, Math.min(dropLowest, earned.size - 1)).map(([round]) => round);
  let sum = 0;
  for (const [round, score] of earned) if (!dropped.includes(round)) sum += score;
  return { earned, dropped, share: Math.min(1, Math.max(0, sum / (earned.size - dropped.length))) };
}

import { LRUCache } from 'lru-cache';
import type { PlayRecord } from '../../../shared/classroom/class-facts.ts';
import type { ClassRecord, StudentRecord } from '../../../shared/classroom/record.ts';
import { luckOf, type RoundRecord } from '../../../shared/classroom/round-record.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { hiresIn, testCount } from '../../../shared/model/move.ts';
import { Position } from '../../../shared/model/position.ts';
import { replay } from '../../../shared/model/round.ts';
import { isWider, RULE_NAMES, RULES, type RuleName, spelled, WIDER_RULE_NAMES } from '../../../shared/model/rules.ts';
import { buildScenario, type Scenario, type ScenarioSpec } from '../../../shared/model/scenario.ts';
import { createReviewer, type Reviewer } from '../../../shared/solve/review/review.ts';
import { momentsOf } from '../../../shared/tournament/statistics.ts';
import { formatVersion, sheetOf } from './columns.ts';
import type { Sheet, Value } from './sheets.ts';

/** A class on deals has a scenario for every play, so only the latest few are kept, with what was solved of them. */
const KEPT_SETTINGS = 50;

interface Setting {
  scenario: Scenario;
  reviewer?: Reviewer;
}

interface StudentRound extends RoundRecord<PlayRecord> {
  student: StudentRecord;
  mode: string;
  /** Null for a student who never joined a class with treatments, and so has no group. */
  setting: Setting | null;
}

interface StudentMove {
  student: StudentRecord;
  round: number;
  mode: string;
  play: PlayRecord;
  move: number;
  candidate: number;
  candidateName: string;
  atLeast: number | null;
  passed: boolean | null;
  meanBefore: number;
  meanAfter: number | null;
  loss: number | null;
}

export function studentsSheet(record: ClassRecord): Sheet {
  const mean =
    (figureOf: (play: PlayRecord) => number | null) =>
    ({ student }: { student: StudentRecord }): Value => {
      const figures = student.rounds.flatMap(({ played }) => (played && figureOf(played)) ?? []);
      return figures.length === 0 ? null : momentsOf(figures).mean;
    };
  const resets = groupBy(
    record.changes?.filter(({ change }) => change === 'round_reset') ?? [],
    ({ seat }): number | null => seat ?? null,
  );
  return sheetOf(
    'Students',
    record,
    record.students.map((student) => ({ student })),
    {
      rounds_set: () => record.rounds.length,
      rounds_played: ({ student }) => student.rounds.filter(({ played }) => played).length,
      rounds_finished: ({ student }) => student.rounds.filter(({ outcome }) => outcome === 'finished').length,
      mean_tests: mean((play) => testCount(play.moves)),
      mean_value: mean((play) => play.value),
      mean_skill: mean((play) => play.skill),
      mean_luck: mean(luckOf),
      mean_rating: mean((play) => play.rating),
      participation_grade: ({ student }) => student.grades.participation.share,
      rating_grade: ({ student }) => student.grades.rating.share,
    },
    {
      attempted_grade: ({ student }) => student.grades.attempted.share,
      rounds_excused: ({ student }) => student.excused?.join('; ') || null,
      rounds_reset: ({ student }) =>
        resets
          .get(student.seat)
          ?.map(({ round }) => round)
          .join('; ') ?? null,
      lowest_dropped: () => record.grading.dropLowest,
      own_deadline: ({ student }) => (student.closesAt === undefined ? null : new Date(student.closesAt).toISOString()),
    },
  );
}

/** The number of tests that are allowed is headed `budget`, because `tests` holds the number that were made. */
function ruleColumns(names: readonly RuleName[]): Record<string, (row: StudentRound) => Value> {
  const headingOf = (name: RuleName): string => (name === 'tests' ? 'budget' : spelled(name, '_'));
  return Object.fromEntries(names.map((name) => [headingOf(name), ({ setting }) => setting?.scenario[name] ?? null]));
}

export function roundsSheet(record: ClassRecord): Sheet {
  const ifMoved =
    (figureOf: (play: PlayRecord) => Value) =>
    ({ played }: StudentRound): Value =>
      played && figureOf(played);
  return sheetOf(
    'Rounds',
    record,
    studentRounds(record),
    {
      round: ({ round }) => round,
      mode: ({ mode }) => mode,
      scenario: ({ setting }) => setting?.scenario.name ?? null,
      ...ruleColumns(RULE_NAMES.filter((name) => !isWider(name))),
      table: ({ play }) => play?.table ?? null,
      outcome: ({ outcome }) => outcome,
      tests: ({ play }) => (play ? testCount(play.moves) : null),
      hired: ({ play }) => (play ? hiresIn(play.moves)[0] : null),
      hired_name: ({ play, setting }) =>
        play && setting ? setting.scenario.candidates[hiresIn(play.moves)[0]].name : null,
      value: ({ play }) => play?.value ?? null,
      skill: ifMoved((play) => play.skill),
      luck: ifMoved(luckOf),
      rating: ifMoved((play) => play.rating),
      skill_basis: ifMoved((play) => play.basis),
      seconds: ({ play }) => (play ? secondsAt(play, play.moves.length - 1) : null),
    },
    {
      ...ruleColumns(WIDER_RULE_NAMES.filter((name) => RULES[name].since <= formatVersion(record))),
      all_hired: ({ play }) => (play ? hiresIn(play.moves).join('; ') : null),
      all_hired_names: ({ play, setting }) =>
        play && setting
          ? hiresIn(play.moves)
              .map((hired) => setting.scenario.candidates[hired].name)
              .join('; ')
          : null,
      spent: ({ play, setting }) => (play && setting ? Position.after(setting.scenario, play.moves).spent : null),
      excused: ({ excused }) => excused,
      attempt: ({ play }) => (play ? 1 + (play.attempt ?? 0) : null),
    },
  );
}

export function movesSheet(record: ClassRecord): Sheet {
  return sheetOf(
    'Moves',
    record,
    allMoves(record),
    {
      round: ({ round }) => round,
      mode: ({ mode }) => mode,
      move: ({ move }) => move,
      kind: ({ passed }) => (passed === null ? 'hire' : 'test'),
      candidate: ({ candidate }) => candidate,
      candidate_name: ({ candidateName }) => candidateName,
      passed: ({ passed }) => passed,
      mean_before: ({ meanBefore }) => meanBefore,
      mean_after: ({ meanAfter }) => meanAfter,
      loss: ({ loss }) => loss,
      by_clock: ({ play, move }) => move >= play.ownMoves,
      seconds: ({ play, move }) => secondsAt(play, move),
    },
    { at_least: ({ atLeast }) => atLeast },
  );
}

function secondsAt({ moveTimes }: PlayRecord, move: number): number | null {
  return moveTimes[move] === undefined ? null : moveTimes[move] / 1000;
}

/** Every student in every round, whether or not they played it. */
function* studentRounds({ rounds, students, groups }: ClassRecord): Iterable<StudentRound> {
  const known = new LRUCache<string, Setting>({ max: KEPT_SETTINGS });
  const settingOf = (spec: ScenarioSpec): Setting => {
    const key = JSON.stringify(spec);
    const setting = known.get(key) ?? { scenario: buildScenario(spec) };
    known.set(key, setting);
    return setting;
  };
  for (const [i, { mode, scenarios, levels }] of rounds.entries()) {
    // A student who missed a round on deals was given no scenario.
    const settings = scenarios.map((spec, group) => (levels?.[group] ? null : settingOf(spec)));
    for (const student of students) {
      const { play } = student.rounds[i];
      const group = student.group ?? (groups.length > 1 ? null : 0);
      const setting = play?.deal ? settingOf(play.deal) : group === null ? null : settings[group];
      yield { ...student.rounds[i], student, mode, setting };
    }
  }
}

function* allMoves(record: ClassRecord): Iterable<StudentMove> {
  for (const studentRound of studentRounds(record)) yield* studentMoves(studentRound);
}

function studentMoves({ student, round, mode, setting, play }: StudentRound): StudentMove[] {
  if (!play || !setting) return [];
  const { scenario } = setting;
  if (play.basis === 'exact') setting.reviewer ??= createReviewer(scenario);
  const review = play.basis === 'exact' ? setting.reviewer?.review(play.moves) : null;
  const rows: StudentMove[] = [];
  replay(scenario, [play.moves], (before, player, { candidate, passed, atLeast }) => {
    const belief = before.viewOf(player).beliefs[candidate];
    const move = rows.length;
    rows.push({
      student,
      round,
      mode,
      play,
      move,
      candidate,
      candidateName: scenario.candidates[candidate].name,
      atLeast: atLeast ?? null,
      passed,
      meanBefore: belief.mean,
      meanAfter: passed === null ? null : belief.after(passed, atLeast).mean,
      loss: review?.steps[move].loss ?? null,
    });
  });
  return rows;
}

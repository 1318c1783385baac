import { recordOf } from '../../shared/classroom/record.ts';
import { movesOf } from '../../shared/model/play-codec.ts';
import { Position } from '../../shared/model/position.ts';
import { buildScenario } from '../../shared/model/scenario.ts';
import { createScorer } from '../../shared/solve/review/score.ts';

/** "0+ 1- 0" is a pass for candidate 0, a fail for candidate 1 and the hire of 0. A "!" makes it the clock's hire. */
function parsed(text) {
  const moves = text.split(' ');
  const answers = moves
    .slice(0, -1)
    .map((move) => ({ candidate: Number.parseInt(move, 10), passed: move.endsWith('+') }));
  const timedOut = text.endsWith('!');
  return { answers, hired: Number.parseInt(moves.at(-1), 10), timedOut, ownMoves: moves.length - Number(timedOut) };
}

/**
 * A class from its rounds (`{ files, mode? }`, a scenario file for each group) and its students (`{ lines, … }`, a
 * line or null for each round). Without `values`, each hire turns out to be worth its mean.
 */
export function classFacts({ rounds, students, groups = [''], roster = null }) {
  const scenarios = rounds.map(({ files }) => files.map(buildScenario));
  const scorers = scenarios.map((own) => own.map((scenario) => createScorer(scenario)));
  const plays = students.flatMap(({ lines = [], group = 0, values = [] }, i) =>
    lines.flatMap((text, r) => {
      if (text === null) return [];
      const { answers, hired, ...ending } = parsed(text);
      const moves = movesOf({ answers, hired });
      const market = rounds[r].mode === 'market';
      return {
        ...ending,
        moves,
        ...(market ? { skill: null, basis: null, rating: null } : scorers[r][group].score(moves)),
        round: r + 1,
        seat: i + 1,
        value: values[r] ?? new Position(scenarios[r][group], answers).beliefs[hired].mean,
        table: market ? 0 : null,
        moveTimes: text.split(' ').map((_, move) => 1500 * (move + 1)),
      };
    }),
  );
  return {
    code: 'ABCD',
    title: 'Week 4',
    groups,
    roster,
    students: students.map(({ lines, name, group = 0, removed = false, excused }, i) => ({
      seat: lines ? i + 1 : null,
      name: name ?? roster?.students[i].name ?? `Student ${i + 1}`,
      rosterIndex: roster ? i : null,
      group: lines ? group : null,
      removed,
      ...(excused && { excused }),
    })),
    rounds: rounds.map(({ mode = 'solo' }, r) => ({
      round: r + 1,
      mode,
      scenarios: scenarios[r].map(({ spec }) => spec),
    })),
    plays,
  };
}

export const classRecord = (setup) => recordOf(classFacts(setup));

/** Blind earns 50. The one test is best spent on the risky candidate, for 75. */
export const SURE_OR_RISKY = {
  name: 'Sure or risky',
  tests: 1,
  candidates: [
    { name: 'Sure', values: [50] },
    { name: 'Risky', values: [0, 100] },
  ],
};

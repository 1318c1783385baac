// A large class's debrief and exports, beside the time that scoring the same plays takes.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import seedrandom from 'seedrandom';
import { movesSheet, roundsSheet, studentsSheet } from '../../dist/server/files/export/tables.js';
import { toXlsx } from '../../dist/server/files/export/xlsx.js';
import { exportClass } from '../../dist/server/files/exports.js';
import { readRoster } from '../../dist/server/files/roster/read-roster.js';
import { BOTS } from '../../dist/shared/bots/index.js';
import { playedMoves } from '../../dist/shared/bots/play.js';
import { buildDebrief } from '../../dist/shared/classroom/debrief.js';
import { recordOf } from '../../dist/shared/classroom/record.js';
import { builtInScenario } from '../../dist/shared/scenarios/index.js';
import { DEFAULT_BUDGET } from '../../dist/shared/solve/budget.js';
import { createScorer } from '../../dist/shared/solve/review/score.js';

const STUDENTS = 2000;
const SCENARIOS = ['safe-or-long-shot', 'safe-or-long-shot', 'eight-alike', 'rare-star', 'interview-day'];
const HABITS = ['random', 'alg-iid', 'sequential'];

async function timed(work) {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return { result, ms: (user + system) / 1000 };
}

async function classOf(students) {
  const random = seedrandom.alea('class');
  const seats = Array.from({ length: students }, (_, i) => i + 1);
  const list = Buffer.from(['Name,Student ID', ...seats.map((seat) => `Student ${seat},${100_000 + seat}`)].join('\n'));
  const { roster } = await readRoster(list, null);
  const scenarios = SCENARIOS.map(builtInScenario);
  const lines = scenarios.map((scenario) => {
    const strategies = HABITS.map((id) => BOTS[id].prepare(scenario, DEFAULT_BUDGET));
    return seats.map((seat) => {
      const quantiles = scenario.candidates.map(() => random());
      const moves = playedMoves(strategies[seat % HABITS.length], scenario, quantiles, random);
      const hired = moves.at(-1).candidate;
      const value = scenario.candidates[hired].distribution.valueAt(quantiles[hired]);
      const moveTimes = moves.map((_, move) => 2000 * (move + 1));
      return { moves, seat, value, timedOut: false, ownMoves: moveTimes.length, table: null, moveTimes };
    });
  });
  const scoring = await timed(() =>
    scenarios.flatMap((scenario, i) => {
      const scorer = createScorer(scenario);
      return lines[i].map((line) => ({ ...line, ...scorer.score(line.moves), round: i + 1 }));
    }),
  );
  const record = recordOf({
    code: 'ABCD',
    title: 'Benchmark',
    groups: [''],
    roster,
    students: seats.map((seat, i) => ({
      seat,
      name: roster.students[i].name,
      rosterIndex: i,
      group: 0,
      removed: false,
    })),
    rounds: scenarios.map(({ spec }, i) => ({ round: i + 1, mode: 'solo', scenarios: [spec] })),
    plays: scoring.result,
  });

  return { list, scoring, record };
}

const { list, scoring, record } = await classOf(STUDENTS);
const jobs = {
  'reading the roster': () => readRoster(list, null),
  debrief: () => buildDebrief(record, ['alg-iid', 'alg-gen', 'sequential'], DEFAULT_BUDGET),
  'grades.csv': () => exportClass(record, 'grades.csv', { system: 'canvas', grade: 'rating' }),
  'moves.csv': () => exportClass(record, 'moves.csv', {}),
  'class.xlsx': () => exportClass(record, 'class.xlsx', {}),
};
const report = (name, ms) =>
  console.log(`${name.padEnd(20)}${ms.toFixed(0).padStart(7)} ms${(ms / scoring.ms).toFixed(2).padStart(8)} x scoring`);
console.log(`${STUDENTS} students, ${SCENARIOS.length} rounds, CPU time`);
report('scoring', scoring.ms);
for (const [name, job] of Object.entries(jobs)) report(name, (await timed(job)).ms);
console.log(`Peak memory ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

function liveMb() {
  // Buffers are freed after a collection, and so show only in the next one's count.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

console.log('Live memory that writing the xlsx adds to the class record, sampled every 10,000 rows');
for (const students of [STUDENTS, 10_000]) {
  const { record } = await classOf(students);
  const before = liveMb();
  let [most, count] = [before, 0];
  function* sampled(rows) {
    for (const row of rows) {
      if (++count % 10_000 === 0) most = Math.max(most, liveMb());
      yield row;
    }
  }
  const sheets = [studentsSheet, roundsSheet, movesSheet].map((sheetOf) => sheetOf(record));
  const { length } = toXlsx(sheets.map((sheet) => ({ ...sheet, rows: sampled(sheet.rows) })));
  console.log(`${students} students: ${(most - before).toFixed(1)} MB, for a file of ${(length / 1e6).toFixed(1)} MB`);
}

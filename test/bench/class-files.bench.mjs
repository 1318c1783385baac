// A large class's debrief and exports, beside the time that scoring the same plays takes.
import seedrandom from 'seedrandom';
import { exportClass } from '../../dist/server/files/exports.js';
import { readRoster } from '../../dist/server/files/roster/read-roster.js';
import { BOTS } from '../../dist/shared/bots/index.js';
import { playLine } from '../../dist/shared/bots/play.js';
import { buildDebrief } from '../../dist/shared/classroom/debrief.js';
import { builtInScenario } from '../../dist/shared/scenarios/index.js';
import { DEFAULT_BUDGET } from '../../dist/shared/solve/budget.js';
import { createScorer } from '../../dist/shared/solve/score.js';

const STUDENTS = 2000;
const SCENARIOS = ['safe-or-long-shot', 'safe-or-long-shot', 'eight-alike', 'rare-star', 'interview-day'];
const HABITS = ['random', 'alg-iid', 'sequential'];

async function timed(work) {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return { result, ms: (user + system) / 1000 };
}

const random = seedrandom.alea('class');
const seats = Array.from({ length: STUDENTS }, (_, i) => i + 1);
const list = Buffer.from(['Name,Student ID', ...seats.map((seat) => `Student ${seat},${100_000 + seat}`)].join('\n'));
const { roster } = await readRoster(list, null);
const scenarios = SCENARIOS.map(builtInScenario);
const lines = scenarios.map((scenario) => {
  const strategies = HABITS.map((id) => BOTS[id].prepare(scenario, DEFAULT_BUDGET));
  return seats.map((seat) => {
    const quantiles = scenario.candidates.map(() => random());
    const line = playLine(strategies[seat % HABITS.length], scenario, quantiles, random);
    const value = scenario.candidates[line.hired].distribution.valueAt(quantiles[line.hired]);
    const moveTimes = [...line.answers, null].map((_, move) => 2000 * (move + 1));
    return { ...line, seat, value, timedOut: false, table: null, moveTimes };
  });
});
const scoring = await timed(() =>
  scenarios.flatMap((scenario, i) => {
    const scorer = createScorer(scenario);
    return lines[i].map((line) => ({ ...line, ...scorer.score(line), round: i + 1 }));
  }),
);
const record = {
  code: 'ABCD',
  title: 'Benchmark',
  groups: [''],
  roster,
  students: seats.map((seat, i) => ({ seat, name: roster.students[i].name, rosterIndex: i, group: 0, removed: false })),
  rounds: scenarios.map(({ spec }, i) => ({ round: i + 1, mode: 'solo', scenarios: [spec] })),
  plays: scoring.result,
};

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

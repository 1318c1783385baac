// The solvers beside a plain memoised recursion and an unpruned table. Times are CPU time, and each case has its own process.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import seedrandom from 'seedrandom';
import { formatTable } from '../../dist/server/cli/terminal.js';
import { solve } from '../../dist/shared/bots/expected-values.js';
import { BOTS } from '../../dist/shared/bots/index.js';
import { playedMoves } from '../../dist/shared/bots/play.js';
import { buildScenario } from '../../dist/shared/model/scenario.js';
import { DEFAULT_BUDGET } from '../../dist/shared/solve/budget.js';
import { createScorer } from '../../dist/shared/solve/review/score.js';
import { freeRecursion, sequentialRecursion, sequentialTable } from './baselines/plain-solvers.mjs';
import { alike, closeRace, unlike } from './solver-cases.mjs';

const golden = JSON.parse(readFileSync(new URL('../fixtures/golden/values.json', import.meta.url), 'utf8'));
const KINDS = { alike, unlike, 'close race': closeRace };
const solved = (id) => (scenario) => solve(scenario, { only: [id] }).values[id];
const METHODS = {
  sequential: solved('sequential'),
  optimal: solved('optimal'),
  sequentialRecursion,
  sequentialTable,
  freeRecursion,
};
/** A method is run again, on a newly built scenario, until this much time is spent. The best run counts. */
const REPEAT_MS = 1500;

function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function fileOf([name, count, tests, points, rules]) {
  if (rules) return { ...KINDS[name](count, tests, points), ...rules };
  return KINDS[name]?.(count, tests, points) ?? golden.find((entry) => entry.name === name).scenario;
}

function measureHere(method, subject) {
  const result = { ms: Number.POSITIVE_INFINITY };
  for (let spent = 0; spent < REPEAT_MS; ) {
    const scenario = buildScenario(fileOf(subject));
    const start = cpuMs();
    result.value = METHODS[method](scenario);
    const ms = cpuMs() - start;
    result.firstMs ??= ms;
    result.megabytes ??= process.resourceUsage().maxRSS / 1000;
    result.ms = Math.min(result.ms, ms);
    spent += ms;
  }
  return result;
}

function measure(method, subject) {
  const args = ['--max-old-space-size=4096', import.meta.filename, JSON.stringify([method, subject])];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

const nameOf = ([name, n, k, _points, rules = {}]) =>
  n === undefined
    ? name
    : [name, `n = ${n}`, `k = ${k}`, ...Object.entries(rules).map((rule) => rule.join(' '))].join(', ');
const ms = (figure) => figure.toFixed(figure < 100 ? 1 : 0);
const print = (title, rows, textColumns) => console.log(`\n${title}\n${formatTable(rows, textColumns)}`);

function compare(title, method, cases) {
  const rows = cases.map(([subject, baseline, goal]) => {
    const [ours, plain] = [measure(method, subject), measure(baseline, subject)];
    const error = Math.abs(ours.value - plain.value) / plain.value;
    if (!(error <= 1e-9)) throw new Error(`${nameOf(subject)}: ${ours.value} against ${plain.value}`);
    const ratio = plain.ms / ours.ms;
    const figures = [ms(plain.ms), ms(ours.ms), ms(ours.firstMs), ours.megabytes.toFixed(0), error.toExponential(0)];
    const name = baseline.endsWith('Table') ? 'table' : 'recursion';
    return [nameOf(subject), name, ...figures, ratio.toFixed(0), `${goal} ${ratio >= goal ? 'met' : 'MISSED'}`];
  });
  const header = ['Scenario', 'Baseline', 'its ms', 'ours', 'first run', 'peak MB', 'error', 'ratio', 'goal'];
  print(title, [header, ...rows], 2);
}

function reach(title, method, subjects) {
  const rows = subjects.map((subject) => {
    const result = measure(method, subject);
    return [nameOf(subject), result.value?.toFixed(4) ?? 'out of reach', ms(result.ms), result.megabytes.toFixed(0)];
  });
  print(title, [['Scenario', 'value', 'ms', 'peak MB'], ...rows], 1);
}

function microsecondsEach(items, work) {
  const start = cpuMs();
  for (const item of items) work(item);
  return ((1000 * (cpuMs() - start)) / items.length).toFixed(1);
}

function inPlay() {
  const random = seedrandom.alea('bench');
  const rows = [];
  for (const [subject, rounds] of [
    [['alike', 10, 10], 50_000],
    [['alike', 100, 100], 500],
  ]) {
    const scenario = buildScenario(fileOf(subject));
    const draws = Array.from({ length: rounds }, () => scenario.candidates.map(random));
    const linesOf = (id) => {
      const strategy = BOTS[id].prepare(scenario, DEFAULT_BUDGET);
      const lines = [];
      const each = microsecondsEach(draws, (draw) => lines.push(playedMoves(strategy, scenario, draw, random)));
      rows.push([nameOf(subject), `a round of ${id}`, each]);
      return lines;
    };
    const lines = linesOf('lookahead');
    const scorer = createScorer(scenario);
    scorer.score(lines[0]);
    rows.push([nameOf(subject), 'scoring a line', microsecondsEach(lines, (line) => scorer.score(line))]);
  }
  print('In play, once the start is solved', [['Scenario', 'Work', 'µs'], ...rows], 2);
}

if (process.argv[2]) console.log(JSON.stringify(measureHere(...JSON.parse(process.argv[2]))));
else {
  compare('Sequential optimum', 'sequential', [
    [['mixed-30-30'], 'sequentialRecursion', 100],
    [['uniform-100-100'], 'sequentialTable', 10],
    [['unlike', 100, 100], 'sequentialTable', 10],
    [['close race', 100, 100], 'sequentialTable', 10],
  ]);
  compare('Free optimum', 'optimal', [
    [['uniform-16-16'], 'freeRecursion', 20],
    [['mixed-8-10'], 'freeRecursion', 20],
  ]);
  const sizes = [
    [30, 30],
    [100, 100],
    [300, 100],
    [300, 200],
    [1000, 200],
    [1000, 1000],
  ];
  const grown = ['alike', 'unlike'].flatMap((kind) => sizes.map((size) => [kind, ...size]));
  reach('Growth of the sequential optimum, within the default budget', 'sequential', grown);
  reach('Reach of the free optimum, within the default budget (six values each unless alike)', 'optimal', [
    ...[20, 26, 100].map((size) => ['alike', size, size]),
    ...['unlike', 'close race'].flatMap((kind) => [10, 12].map((size) => [kind, size, size, 6])),
    ['unlike', 1000, 1000, 6],
  ]);
  const combinations = (hires) =>
    ['fixed', 'chosen'].flatMap((bar) =>
      [0, 2].flatMap((testCost) => hires.map((count) => ({ bar, testCost, hires: count }))),
    );
  reach(
    'No return, within the default budget (ten values each)',
    'optimal',
    combinations([1, 100]).map((rules) => ['unlike', 200, 200, 10, { order: 'no-return', ...rules }]),
  );
  reach(
    'Free order under the wider rules (four values each)',
    'optimal',
    combinations([1, 3])
      .slice(1)
      .map((rules) => ['close race', 6, 6, 4, rules]),
  );
  reach(
    'Sequential order under the wider rules (ten values each)',
    'sequential',
    [30, 100].flatMap((size) => [{ testCost: 2 }, { bar: 'chosen' }].map((rules) => ['unlike', size, size, 10, rules])),
  );
  inPlay();
}

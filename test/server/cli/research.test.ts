import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { loadScenario, parseScenario, solve, startRound } from '../../../server/index.ts';
import { botTree } from '../../../shared/research/bot-tree.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { closeRace } from '../../bench/solver-cases.mjs';
import { CLI, runCli, scratchFolder, startProcess } from '../../support/cli.ts';

const folder = scratchFolder();
const read = (name) => readFileSync(join(folder, name), 'utf8');
const run = (line) => runCli(line.split(' '), { cwd: folder });
const HARDEST = 'hardest --bot sequential --against optimal --candidates 2 --tests 3';

async function json(line) {
  const { code, stdout, stderr } = await run(`${line} --json`);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

test('a sweep gives each case as it is solved alone, with shares, a CSV file and charts', async () => {
  const { results } = await json(
    'solve two-candidates --tests 1..3 --candidates 2,4 --only optimal,blind --csv a.csv --html a.html',
  );
  expect(results.map(({ candidates, tests }) => `${candidates}/${tests}`)).toEqual([
    '2/1',
    '2/2',
    '2/3',
    '4/1',
    '4/2',
    '4/3',
  ]);
  expect(results[1]).toEqual(await json('solve two-candidates --tests 2 --only optimal,blind'));
  const share = 2 / 3 / (17 / 24);
  expect(results[1].shares.optimal).toEqual([expect.closeTo(share, 12), expect.closeTo(share, 12)]);
  const rows = parse(read('a.csv'), { columns: true, cast: true });
  expect(rows[3]).toMatchObject({ tests: 2, id: 'optimal', share_of_reveal_bound_low: expect.closeTo(share, 12) });
  expect(read('a.html').match(/<svg/g)).toHaveLength(4);
});

test('where the bound is a range, solve and tournament give both ends of a share', async () => {
  writeFileSync(join(folder, 'race.json'), JSON.stringify(closeRace(60, 10)));
  const { values, revealRange, shares } = await json('solve race.json --only blind,revealBound');
  expect(shares.blind).toEqual([values.blind / revealRange.high, values.blind / revealRange.low]);
  const [row] = parse((await run('tournament race.json --bots blind --rounds 10 --csv -')).stdout, {
    columns: true,
    cast: true,
  });
  expect(row.share_of_reveal_bound_low).toBeCloseTo(row.mean / revealRange.high, 12);
  expect(row.share_of_reveal_bound_high).toBeCloseTo(row.mean / revealRange.low, 12);
});

test('a tree’s moves can be walked in the library, and have the worths that it gives', async () => {
  const { tree } = await json('solve safe-or-long-shot --tree optimal --svg tree.svg');
  let moves = 0;
  function walk({ move, worth, pass, fail }, round) {
    moves++;
    expect(round.worths()).toContainEqual({ move, worth: expect.closeTo(worth, 9) });
    if ('hire' in move) {
      const { min, max } = round.view().candidates[move.hire];
      round.apply(move);
      expect([pass, fail, min <= round.payoff() && round.payoff() <= max]).toEqual([undefined, undefined, true]);
      return;
    }
    for (const next of [pass, fail]) {
      const copy = round.copy();
      copy.assume(move, next === pass);
      walk(next, copy);
    }
  }
  const round = startRound(await loadScenario('safe-or-long-shot'), 1);
  walk(tree, round);
  expect(read('tree.svg').match(/>(test|hire) /g)).toHaveLength(moves);
  expect(round.view().testsLeft).toBe(4);
  expect(() => round.assume({ hire: 0 }, true)).toThrow('takes a test');
  round.view().random();
  expect(round.copy().view().random()).toBe(round.view().random());
});

test.each([
  ['sequential', {}],
  ['lookahead', {}],
  ['alg-gen-eager', {}],
  ['optimal', { hires: 2, testCost: 1, bar: 'chosen', tests: 2 }],
])('the tree of %s under %j has the bot’s value, whole or cut', async (bot, rules) => {
  const scenario = await loadScenario('safe-or-long-shot', rules);
  const { values } = solve(scenario, { only: [bot] });
  for (const depth of [1, undefined]) {
    expect(botTree(scenario, bot, DEFAULT_BUDGET, 1000, depth).worth).toBeCloseTo(values[bot], 9);
  }
});

test('hardest repeats on any number of threads, and gives a simple file with the stated ratio', async () => {
  const [one, two] = await Promise.all(
    [1, 2].map((workers) => json(`${HARDEST} --seed 1 --tries 16100 --workers ${workers}`)),
  );
  expect(two).toEqual(one);
  expect(one.tries).toBe(16100);
  const { values } = solve(parseScenario(one.scenario), { only: ['sequential', 'optimal'] });
  expect(values.sequential / values.optimal).toBe(one.ratio);
  expect(one.ratio).toBeLessThan(0.9353);
  expect(
    one.scenario.candidates.flatMap(({ values, weights }) => [...values, ...weights]).every(Number.isInteger),
  ).toBe(true);
});

test.skipIf(process.platform === 'win32')('hardest shows its best so far, and gives it on Ctrl-C', async () => {
  const terminal = 'data:text/javascript,process.stderr.isTTY=true';
  const args = `${HARDEST} --seed 2 --seconds 600 --json`.split(' ');
  const { child, output, exited } = startProcess(process.execPath, ['--import', terminal, CLI, ...args]);
  await expect.poll(() => output.stderr).toMatch(/Lowest share so far: 0\.9/);
  child.kill('SIGINT');
  const { code, stdout } = await exited;
  expect(code).toBe(130);
  const found = JSON.parse(stdout);
  expect(await json(`${HARDEST} --seed 2 --tries ${found.tries}`)).toEqual(found);
});

test.each([
  ['solve two-candidates --tests 3..1', 'runs upward'],
  ['solve two-candidates --tests 1..100 --candidates 1..100', 'the limit is'],
  ['solve two-candidates --tests 1,2 --tree optimal', 'without a sweep'],
  ['solve two-candidates --svg a.svg', 'need --tree'],
  ['solve two-candidates --tree alg-iid', 'random choices'],
  ['solve big-search --tree sequential --svg a.svg', 'more than 500 moves. Cut it with --depth 7'],
  ['hardest --bot random --against optimal --candidates 2 --tests 2', 'no exact value'],
  ['hardest --bot alg-iid --against optimal --candidates 200 --tests 200 --alike', 'out of reach'],
])('%s is refused', async (line, cause) => {
  const { code, stdout, stderr } = await run(line);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toContain(cause);
});

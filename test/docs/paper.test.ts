import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadScenario, parseScenario, runTournament, solve } from '../../server/index.ts';
import { packagePath } from '../../server/paths.ts';
import { IID_GUARANTEE } from '../../shared/tournament/paper/figures.ts';
import { ALIKE } from '../../shared/tournament/paper/subjects.ts';
import { runCli, scratchFolder } from '../support/cli.ts';

const read = (path) => readFileSync(packagePath(`docs/${path}`), 'utf8');
const { figures } = JSON.parse(read('paper/figures.json'));
const sharesOf = ({ series }) => series.flatMap(({ points }) => points.map(({ y }) => y));

test('the page’s charts and tables are what the command gives today', async () => {
  const out = scratchFolder();
  const { code, stdout } = await runCli(['paper', '--out', out]);
  expect(code).toBe(0);
  const fresh = JSON.parse(readFileSync(join(out, 'figures.json'), 'utf8')).figures;
  expect(fresh.map(sharesOf)).toEqual(figures.map((figure) => sharesOf(figure).map((y) => expect.closeTo(y, 6))));
  for (const { id } of fresh) expect(readFileSync(join(out, `${id}.svg`), 'utf8')).toBe(read(`paper/${id}.svg`));
  const printed = stdout.split('\n').map((line) => `| ${line.trim().split(/ +/).join(' | ')} |`);
  const rows = read('paper.md').match(/^\| \d.*/gm);
  expect(rows.length).toBeGreaterThan(5);
  expect(printed).toEqual(expect.arrayContaining(rows));
}, 300_000);

test('the page’s sentences on order and on the chosen bar hold', async () => {
  const { values } = solve(await loadScenario(packagePath('docs/examples/order-matters.json')), {
    only: ['sequential', 'optimal'],
  });
  expect(read('paper.md')).toContain(`only ${((100 * values.sequential) / values.optimal).toFixed(1)}%`);
  const gains = figures.at(-1).series.map(({ points }) => 100 * points.at(-1).y);
  expect(read('paper.md')).toContain(
    `adds ${gains[0].toFixed(1)}% to the median test's optimum for uniform values, and ${gains[3].toFixed(0)}%`,
  );
});

test('each of the hardest scenarios gives the share that the page states', async () => {
  const rows = [...read('paper.md').matchAll(/^\| \[.*\((.*)\) \| `(.*)` \| `(.*)` \| (\d+) \| (\d+) \| ([\d.]+) /gm)];
  expect(new Set(rows.map((row) => row[2]))).toEqual(new Set(['alg-iid', 'alg-gen', 'sequential']));
  for (const [, file, bot, against, n, k, share] of rows) {
    const scenario = await loadScenario(packagePath(`docs/${file}`));
    const { values } = solve(scenario, { only: [bot, against] });
    expect([`${scenario.candidates.length}`, `${scenario.tests}`, (values[bot] / values[against]).toFixed(4)]).toEqual([
      n,
      k,
      share,
    ]);
  }
});

test('ALG_iid stays above its guarantee and comes near it, and no share is above 1', () => {
  const lowest = Math.min(...sharesOf(figures[0]));
  expect(lowest).toBeGreaterThan(IID_GUARANTEE);
  expect(lowest).toBeLessThan(IID_GUARANTEE + 0.02);
  expect(Math.max(...figures.flatMap(sharesOf))).toBeLessThan(1 + 1e-9);
});

test('played rounds agree with the figure at 4,096 tests', async () => {
  const { name, points } = figures[0].series.at(-1);
  const scenario = parseScenario({ tests: 4096, candidates: [{ ...ALIKE[name](4096), count: 4097 }] });
  const { bots, revealBound } = await runTournament(scenario, {
    bots: ['alg-iid'],
    rounds: 3_000,
    seed: 1,
    workers: 1,
  });
  expect(Math.abs(bots[0].mean - points.at(-1).y * revealBound)).toBeLessThan(4 * bots[0].standardError);
});

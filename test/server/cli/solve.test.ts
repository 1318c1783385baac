import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { closeRace } from '../../bench/solver-cases.mjs';
import { CLI, runCli, scratchFolder, startProcess } from '../../support/cli.ts';
import { expectClose, golden } from '../../support/golden.ts';

function saved(scenario) {
  const file = join(scratchFolder(), 'scenario.json');
  writeFileSync(file, JSON.stringify(scenario));
  return file;
}

async function solved(...args) {
  const { code, stdout, stderr } = await runCli(['solve', ...args, '--json']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

test('--json gives the golden values of a file', async () => {
  const { scenario, values } = golden('values').find(({ name }) => name === 'mixed-8-6');
  const solution = await solved(saved(scenario));
  for (const [id, value] of Object.entries(values)) expectClose(solution.values[id], value, id);
  expect(Object.keys(solution.standardErrors)).toEqual(['random']);
});

test('--only, --tests and --order choose what is solved', async () => {
  expect((await solved('two-candidates', '--only', 'optimal', '--tests', '2')).values).toEqual({
    optimal: expect.closeTo(2 / 3, 12),
  });
  const { values } = await solved('safe-or-long-shot', '--only', 'optimal,sequential', '--order', 'sequential');
  expect(values.optimal).toBe(values.sequential);
});

test('the table says what is out of reach and prints the rest', async () => {
  const { code, stdout } = await runCli(['solve', 'big-search']);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^sequential +Sequential optimum +98\.5471 +1\.000$/m);
  expect(stdout).toMatch(/^optimal +Optimum +out of reach$/m);
  expect(stdout).toContain('It needs more than 20,000,000 positions.');
});

test('the table gives the reveal bound as a range where it must', async () => {
  const { stdout } = await runCli(['solve', saved(closeRace(60, 10)), '--only', 'revealBound']);
  expect(stdout).toMatch(/^revealBound +Reveal bound +[\d.]+ to [\d.]+$/m);
});

test.each([
  ['--max-positions', '100', '100 positions'],
  ['--max-memory', '1', '1 MB'],
])('%s sets the budget', async (flag, limit, why) => {
  const { values, outOfReach } = await solved('big-search', '--only', 'sequential,blind', flag, limit);
  expect(values).toEqual({ blind: 50.5, sequential: null });
  expect(outOfReach.sequential).toContain(why);
});

test.each([
  [['two-candidates', '--only', 'best'], 'no value "best"'],
  [['two-candidates', '--only', ','], 'Choose from blind'],
  [['two-candidates', '--tests', '-1'], '--tests'],
  [['no-such-scenario'], 'no-such-scenario'],
])('%j is refused', async (args, cause) => {
  const { code, stdout, stderr } = await runCli(['solve', ...args]);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toContain(cause);
});

test('a long solve shows progress on a terminal, and Ctrl-C ends it', async () => {
  const terminal = 'data:text/javascript,process.stderr.isTTY=true';
  const args = ['solve', saved(closeRace(16, 16)), '--only', 'optimal', '--max-positions', '1000000000000'];
  const { child, output, exited } = startProcess(process.execPath, ['--import', terminal, CLI, ...args]);
  await expect.poll(() => output.stderr).toMatch(/Solving optimal: [\d,]+ positions/);
  child.kill('SIGINT');
  expect(await exited).toMatchObject({ signal: 'SIGINT', stdout: '' });
});

test.each([
  ['set-the-bar', /^The sequential optimum is proven to be [\d.]+, to the digits shown\.$/m],
  ['big-search', /^The sequential optimum is proven to (be [\d.]+,|lie from [\d.]+ to [\d.]+\.$)/m],
])('the range of %s is said in a whole sentence, also where its ends agree', async (scenario, sentence) => {
  expect((await runCli(['solve', scenario, '--range', '--only', 'sequential'])).stdout).toMatch(sentence);
});

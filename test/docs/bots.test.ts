import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../server/index.ts';
import { packagePath } from '../../server/paths.ts';
import { SCENARIO_IDS } from '../../shared/scenarios/index.ts';
import { runCli, scratchFolder } from '../support/cli.ts';

const page = readFileSync(packagePath('docs/bots.md'), 'utf8');
const [shownBot, shownProgram] = [...page.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);
const example = packagePath('docs/examples/bot.mjs');

test('the page shows the example bot as it is', () => {
  expect(shownBot).toBe(readFileSync(example, 'utf8'));
});

test.each(['solo', 'market'])('the example bot never forfeits, and beats blind hiring in %s mode', async (mode) => {
  const { default: bot } = await import(example);
  for (const id of SCENARIO_IDS) {
    const rounds = id === 'big-search' ? 30 : 1_000;
    // A market refuses a chosen bar and no return.
    const changes =
      mode === 'market' && ['set-the-bar', 'on-the-spot'].includes(id) ? { bar: 'fixed', order: 'free' } : {};
    const { bots } = await library.runTournament(await library.loadScenario(id, changes), {
      bots: [bot, 'blind'],
      rounds,
      mode,
      seed: 1,
    });
    expect(bots[0].forfeits, id).toBe(0);
    if (id === 'eight-alike') expect(bots.map(({ rank }) => rank)).toEqual([1, 2]);
  }
});

// The cluster tests run the commands that need Redis.
const commands = page.match(/^shortlist (?!.*--redis-url).*/gm);

test.each(commands)('%s', async (command) => {
  const cwd = scratchFolder();
  cpSync(example, join(cwd, 'docs/examples/bot.mjs'));
  const { code, stdout, stderr } = await runCli(command.split(' ').slice(1), { cwd });
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toContain('seed 1');
});

test('the library’s example runs, and its tournaments also run in threads', () => {
  const inThreads = `console.log((await runTournament(scenario, { bots: ['${example}'], rounds: 10 })).bots[0].name);`;
  const options = { cwd: packagePath('.'), encoding: 'utf8' };
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', shownProgram + inThreads], options);
  const [optimal, value, distinct, name] = printed.split('\n');
  expect(Number(optimal)).toBeCloseTo(17 / 24, 12);
  expect([0, 1 / 3, 2 / 3, 1]).toContain(Number(value));
  expect([distinct, name]).toEqual(['true', 'Front-runner']);
});

test('the library exports what the page lists, and refuses bad input by name', async () => {
  const listed = page.slice(page.indexOf('| Export |')).match(/(?<=^\| `|\)`, `)\w+/gm);
  expect(Object.keys(library).sort()).toEqual(listed.sort());
  const scenario = await library.loadScenario('big-search');
  await expect(library.runTournament(scenario, { bots: ['blind'], rounds: 0.5 })).rejects.toThrow('rounds');
  expect(() => library.play('big-search', 'blind', 1)).toThrow('loadScenario');
  expect(() => library.play(scenario, 'optimal', 1)).toThrow(library.ShortlistError);
});

import { expect, test } from 'vitest';
import { explain } from '../../../server/index.ts';
import { builtInScenario } from '../../../shared/scenarios/index.ts';
import { runCli } from '../../support/cli.ts';

test('prints the library’s explanation, and names each candidate beside their index', async () => {
  const args = ['explain', 'far-tail', '--bot', 'alg-iid', '--seed', '1'];
  const [text, json] = await Promise.all([runCli(args), runCli([...args, '--json'])]);
  expect(JSON.parse(json.stdout)).toEqual(explain(builtInScenario('far-tail'), 'alg-iid', 1));
  expect(text.stdout).toMatch(/1\. Tests Applicant 1 \(#0\): \w+\. It expected 129\.8\.\n.*needs 4 passes in a row/);
});

test.each([
  [['far-tail'], '--bot'],
  [['far-tail', '--bot', 'mine.mjs'], 'alg-iid'],
  [['big-search', '--bot', 'optimal'], 'needs more than'],
])('refuses %j, and names the cause', async (args, cause) => {
  expect(await runCli(['explain', ...args])).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});

test.each(['solo', 'market'])('a %s tournament’s replay gives a reason for every move', async (mode) => {
  const flags = `long-shots --bots alg-gen,alg-iid --mode ${mode} --seed 1 --rounds 20 --replay 7`;
  const { stdout } = await runCli(['tournament', ...flags.split(' ')]);
  const moves = stdout.match(/(tests|hires) \d+ \(.*\n.*/g);
  expect(moves.length).toBeGreaterThan(5);
  for (const move of moves) expect(move).toMatch(/\n {4}\S/);
});

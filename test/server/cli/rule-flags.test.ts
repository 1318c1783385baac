import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, scratchFolder } from '../../support/cli.ts';
import { SMALL } from '../../support/rooms.ts';

const FOUR = { ...SMALL, candidates: [{ ...SMALL.candidates[0], count: 4 }] };
const ALL_RULES = { hires: 2, testCost: 1.5, bar: 'chosen', order: 'no-return' };

test('solve and tournament take the rules as flags, and a bot file sees them and sets its bar', async () => {
  const json = async (...args) => JSON.parse((await runCli([...args, '--json'])).stdout);
  const [bot, file] = ['bot.mjs', 'team.json'].map((name) => join(scratchFolder(), name));
  writeFileSync(file, JSON.stringify({ ...FOUR, ...ALL_RULES }));
  const solved = await json('solve', file, '--hires', '1', '--test-cost', '0', '--bar', 'fixed', '--order', 'free');
  expect(solved.values.revealBound).toBeGreaterThan(solved.values.optimal);
  expect(await json('solve', file)).toMatchObject({ ...ALL_RULES, values: { revealBound: null } });
  writeFileSync(
    bot,
    `export default { move: ({ testsLeft, candidates }) =>
      testsLeft === 3 ? { test: 0, atLeast: 12 } : { hire: candidates.findIndex(({ canHire }) => canHire) } };`,
  );
  const sweep = ['--hires', '1..2', '--test-cost', '0,1', '--bar', 'fixed,chosen', '--rounds', '2000', '--seed', '1'];
  const { results } = await json('tournament', file, '--bots', `${bot},optimal`, ...sweep);
  expect(results).toHaveLength(8);
  for (const { scenario, bots } of results) {
    const [own, optimal] = [false, true].map((wanted) => bots.find(({ id }) => (id === 'optimal') === wanted));
    expect(own.forfeits).toBe(scenario.bar === 'chosen' ? 0 : 2000);
    expect(Math.abs(optimal.mean - optimal.exact)).toBeLessThan(4 * optimal.standardError);
  }
});

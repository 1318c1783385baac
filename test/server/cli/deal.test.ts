import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dealAt } from '../../../server/deals/dealing.ts';
import { runCli, scratchFolder } from '../../support/cli.ts';

test('`shortlist deal` prints a file that `solve` reads, or an array with --count', async () => {
  const deal = async (...flags) => (await runCli(['deal', '--level', '4', ...flags])).stdout;
  const path = join(scratchFolder(), 'deal.json');
  const one = await deal('--seed', '7');
  expect(JSON.parse(one)).toEqual(dealAt(4, '7', 0));
  writeFileSync(path, one);
  const { values } = JSON.parse((await runCli(['solve', path, '--only', 'blind,optimal', '--json'])).stdout);
  expect(values.optimal / values.blind).toBeGreaterThanOrEqual(1.1);
  expect(JSON.parse(await deal('--seed', '7', '--count', '1000'))).toEqual(
    Array.from({ length: 1000 }, (_, i) => dealAt(4, '7', i)),
  );
  expect(await deal('--count', '1')).not.toBe(await deal('--count', '1'));
});

test.each([
  [[], '--level'],
  [['--level', '99'], 'from 1 to'],
  [['--level', '1', '--count', '1001'], '1000'],
  [['--level', '1', '--count', '0'], '--count'],
])('`shortlist deal` refuses %j', async (flags, cause) => {
  expect(await runCli(['deal', ...flags])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

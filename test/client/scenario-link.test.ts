import { expect, test } from 'vitest';
import { pack } from '../../client/lib/packed-json.ts';
import { speak } from '../support/languages.ts';

await speak('en');
const { readScenarioHash, scenarioHash } = await import('../../client/lib/scenario-link.ts');

const FILE = { name: 'Zoë & 李 #1', tests: 2, candidates: [{ family: 'normal', mean: 50, sd: 10, count: 3 }] };

test('a scenario comes back from its link as it was written', async () => {
  for (const choice of ['rare-star', FILE]) expect(await readScenarioHash(await scenarioHash(choice))).toEqual(choice);
  expect(await readScenarioHash('pass=abc')).toBeNull();
});

test('a link of version 1 still opens', async () => {
  expect(await readScenarioHash('#scenario=1.q1YqSS0uKVayMtRRSk7MS8lMSSxJLVayiq5WKkvMKQUzDXWMYmtjawE')).toEqual({
    tests: 1,
    candidates: [{ values: [1, 2] }],
  });
});

test('a link that is cut short, unknown, too large or not a scenario is refused', async () => {
  const whole = await scenarioHash(FILE);
  const huge = `#scenario=1.${pack({ ...FILE, name: 'x'.repeat(4e6) })}`;
  for (const hash of [whole.slice(0, -8), '#scenario=nonesuch', '#scenario=constructor', huge]) {
    await expect(readScenarioHash(hash)).rejects.toThrow('does not hold a whole scenario');
  }
  await expect(readScenarioHash(`#scenario=1.${pack({ ...FILE, tests: -1 })}`)).rejects.toThrow('tests');
});

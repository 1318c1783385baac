import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { exportClass } from '../../server/files/exports.ts';
import { readScenario } from '../../server/files/scenario/read-scenario.ts';
import { builtInScenario, SCENARIO_IDS } from '../../shared/scenarios/index.ts';
import { classRecord } from '../support/class-record.ts';

const scenarios = readFileSync('docs/scenarios.md', 'utf8');

it('shows scenario files that can be read', async () => {
  const examples = [...scenarios.matchAll(/```(?:json|csv)\n(.*?)```/gs)];
  const readings = await Promise.all(examples.map(([, text]) => readScenario(Buffer.from(text), null)));
  expect(readings.map(({ scenario }) => scenario.candidates[1].name)).toEqual(Array(3).fill('Long shot'));
});

it.each(SCENARIO_IDS)('lists the built-in scenario %s as it is', (id) => {
  const { candidates, tests, order } = builtInScenario(id);
  expect(scenarios).toContain(`| \`${id}\` | ${candidates.length} | ${tests} | ${order} |`);
});

it.each(['students.csv', 'rounds.csv', 'moves.csv'])('explains every column of %s', async (file) => {
  const { bytes } = await exportClass(classRecord({ rounds: [], students: [] }), file, {});
  const rosters = readFileSync('docs/rosters.md', 'utf8');
  for (const heading of new TextDecoder().decode(bytes).trim().split(',')) expect(rosters).toContain(`\`${heading}\``);
});

it('no command for users passes flags after `--`, which PowerShell drops', () => {
  const docs = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
  const files = [
    'README.md',
    'client/messages/classroom.ts',
    'server/cli/commands/serve.ts',
    ...docs.map((name) => `docs/${name}`),
  ];
  expect(files.filter((file) => /npm [\w: ]+ -- /.test(readFileSync(file, 'utf8')))).toEqual([]);
});

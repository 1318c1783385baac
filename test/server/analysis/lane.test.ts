import { expect, onTestFinished, test } from 'vitest';
import { Lane } from '../../../server/analysis/lane.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { alike, closeRace } from '../../bench/solver-cases.mjs';

const scoring = (file) => ({
  kind: 'score',
  scenario: JSON.stringify(buildScenario(file).spec),
  input: { lines: [{ tests: [], hired: 0 }], draws: [], bots: [] },
});

test('a small scenario waits for one costly newcomer at most, however many came before it', async () => {
  const lane = new Lane(100, 200, { minThreads: 1 });
  onTestFinished(() => lane.close());
  const order = [];
  const run = (name, file) => lane.run(scoring(file), false).then(() => order.push(name));
  const costly = [1, 2, 3, 4, 5].map((more) => run('costly', closeRace(200 + more, 200)));
  await new Promise(setImmediate);
  await Promise.all([run('small', alike(2, 1)), ...costly]);
  expect(order.indexOf('small')).toBe(1);
});

import { expect, onTestFinished, test } from 'vitest';
import { SolverQueue } from '../../../server/analysis/solver-queue.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { alike, closeRace } from '../../bench/solver-cases.mjs';

const scoring = (file) => ({
  kind: 'score',
  scenario: JSON.stringify(buildScenario(file).spec),
  input: { lines: [{ tests: [], hired: 0 }], draws: [], bots: [] },
});

test('a small scenario waits for one costly newcomer at most, however many came before it', async () => {
  const queue = new SolverQueue({ limitMs: 100, batchSize: 200, background: false });
  onTestFinished(() => queue.close());
  const order = [];
  const run = (name, file) => queue.run(scoring(file), 'awaited').then(() => order.push(name));
  const costly = [1, 2, 3, 4, 5].map((more) => run('costly', closeRace(200 + more, 200)));
  await new Promise(setImmediate);
  await Promise.all([run('small', alike(2, 1)), ...costly]);
  expect(order.indexOf('small')).toBe(1);
});

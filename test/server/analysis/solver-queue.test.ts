import { expect, onTestFinished, test } from 'vitest';
import { SolverQueue } from '../../../server/analysis/solver-queue.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { alike, closeRace } from '../../bench/solver-cases.mjs';

const scoring = (file) => ({
  kind: 'score',
  scenario: JSON.stringify(buildScenario(file).spec),
  input: { lines: [{ tests: [], hired: 0 }], draws: [], bots: [] },
});

test('a room with much costly work delays another by one job at most', async () => {
  const queue = new SolverQueue({ limitMs: 2_000, batchSize: 1, background: true });
  onTestFinished(() => queue.close());
  const order = [];
  const run = (room, file) => queue.run(room, scoring(file), 'awaited').then(() => order.push(room));
  const costly = [1, 2, 3, 4, 5].map((more) => run('costly', alike(10 + more, 10)));
  await new Promise(setImmediate);
  await Promise.all([run('other', alike(16, 10)), ...costly]);
  expect(order.indexOf('other')).toBe(1);
});

test('many rooms with costly scenarios each get a short first try before any gets a long one', async () => {
  const queue = new SolverQueue({ limitMs: 200, batchSize: 200, background: false });
  onTestFinished(() => queue.close());
  const order = [];
  const run = (room, file) => queue.run(room, scoring(file), 'awaited').then(() => order.push(room));
  await Promise.all([
    ...[1, 2, 3, 4].map((seed) => run(`costly ${seed}`, closeRace(12, 12, 6, seed))),
    run('small', alike(2, 1)),
  ]);
  expect(order[0]).toBe('small');
});

test('new scenarios that share a message each get their own answer, although a costly one cuts the batch short', async () => {
  const queue = new SolverQueue({ limitMs: 300, batchSize: 200, background: false });
  onTestFinished(() => queue.close());
  const cheap = Array.from({ length: 60 }, (_, i) => ({
    tests: 1,
    candidates: Array.from({ length: i % 2 === 0 ? 2 : 40 }, (_, j) => ({
      name: `${j}`.padEnd(70, '.'),
      values: [i + 1],
    })),
  }));
  // This close race uses a room's whole budget, which takes many times the limit on any machine.
  const [costly, ...results] = await Promise.all(
    [closeRace(12, 12, 6, 3), ...cheap].map((file) => queue.run('room', scoring(file), 'awaited')),
  );
  expect(costly.status).toBe('too-slow');
  expect(results.map(({ output }) => output.scores[0].skill)).toEqual(cheap.map((_, i) => i + 1));
  expect(queue.unfinishedJobs).toBe(0);
});

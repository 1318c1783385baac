import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fetchAs, openClass, openMatch, resume } from '../../support/rooms.ts';
import { startServer } from '../../support/server.ts';

let server;
beforeAll(async () => {
  server = await startServer();
});

const IDS_AND_TIMES = ['code', 'commitment', 'seatToken', 'hostToken', 'projectorToken', 'remainingMs'];
const transcript = (messages) =>
  JSON.stringify(messages, (key, value) => (IDS_AND_TIMES.includes(key) ? undefined : value));

/** Plays up to the last hire. Ana's one test has two possible answers; all of Zoë's depend on the rest of the draw. */
async function playUntilReveal(settings) {
  const {
    host,
    seats: [ana, zoe],
  } = await openMatch(server.url, settings, ['Ana', 'Zoë']);
  await host.must('room:start');
  const { passed } = await ana.test(1, 0, 0);
  await zoe.test(1, 0, 1);
  await ana.hire(1, 1, 0);
  await zoe.test(1, 1, 2);
  await Promise.all([ana.look(), host.look()]);
  await ana.ask('round:results', { round: 1 });
  await ana.ask('room:standings');
  await ana.ask('seat:history');
  const seen = { seat: transcript(ana.received), host: transcript(await host.look()) };
  await zoe.hire(1, 2, 1);
  const { values, results } = await ana.next('round:revealed');
  return { passed, seen, hidden: JSON.stringify([values, results.map(({ answers }) => answers)]) };
}

test.each([
  ['a shared draw with bots', { bots: ['alg-iid', 'sequential', 'random'], seconds: 600 }],
  ['own draws', { bots: ['optimal'], draws: 'own' }],
  ['a market', { mode: 'market' }],
])('in %s, different draws that give a seat the same answers send it the same messages', async (_name, settings) => {
  const rounds = [];
  for (let i = 0; i < 10; i++) rounds.push(await playUntilReveal(settings));
  const alike = [true, false]
    .map((answer) => rounds.filter(({ passed }) => passed === answer))
    .sort((a, b) => b.length - a.length)[0];
  expect(new Set(alike.map(({ hidden }) => hidden)).size).toBeGreaterThan(1);
  for (const { seen } of alike) expect(seen.seat).toBe(alike[0].seen.seat);
  for (const { seen } of rounds) expect(seen.host).toBe(rounds[0].seen.host);
});

test('no export, screen, log or metric holds a live round’s seed or answers, and no file or log a token', async () => {
  const {
    host,
    seats: [ana],
  } = await openClass(server.url, {}, ['Ana']);
  const projector = await resume(server.url, host.view.projectorToken);
  await host.must('room:start');
  const paths = ['debrief', 'export/moves.csv', 'export/rounds.csv', 'export/students.csv'].map(
    (path) => `api/room/${path}`,
  );
  const download = () => Promise.all(paths.map(async (path) => (await fetchAs(server.url, path, host.token)).text()));
  const before = await download();
  await ana.test(1, 0, 0);
  expect(await download()).toEqual(before);
  const early = JSON.stringify([
    before,
    host.received,
    projector.received,
    ana.received,
    await (await fetch(`${server.url}/metrics`)).text(),
  ]);
  await ana.hire(1, 1, 0);
  const { seed } = await ana.next('round:revealed');
  expect(await download()).not.toEqual(before);
  expect(early + server.output.stderr).not.toContain(seed);

  const stored = readdirSync(server.data)
    .map((file) => readFileSync(join(server.data, file), 'latin1'))
    .join('');
  expect(stored).toContain(seed);
  for (const secret of [host.token, ana.token, projector.token, 'key of Ana']) {
    expect((stored + server.output.stderr + server.output.stdout).includes(secret.split('.').at(-1))).toBe(false);
  }
});

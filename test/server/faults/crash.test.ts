import { setTimeout as sleep } from 'node:timers/promises';
import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { MATCHES, startCrowd } from '../../support/crowd.ts';
import { openMatch, resume } from '../../support/rooms.ts';
import { startServer } from '../../support/server.ts';

const IS_LONG_RUN = process.env.npm_lifecycle_event === 'test:crashes';
const CRASHES = IS_LONG_RUN ? 100 : 4;

test(`${CRASHES} kills under load lose no answered move, repeat none and change no draw or deal`, {
  timeout: 30_000 * CRASHES,
}, async () => {
  const random = seedrandom('crash');
  let server = await startServer();
  const crowd = await startCrowd(2 * Object.keys(MATCHES).length, () => server.url);
  for (let crash = 0; crash < CRASHES; crash++) {
    await crowd.moreMoves(100 + 300 * random());
    await sleep(20 * random());
    await server.kill();
    server = await server.restart();
  }
  await crowd.moreRoundsOfEachKind(4);
  await crowd.stop();
  if (IS_LONG_RUN) console.log(crowd.counts, crowd.roundsByKind);
  expect(Object.keys(crowd.roundsByKind)).toEqual(Object.keys(MATCHES));
  expect(crowd.counts.resumes).toBeGreaterThan(10 * CRASHES);
});

test('a deadline survives a kill, and the time that the server was down is given back', async () => {
  const server = await startServer();
  const {
    host,
    seats: [seat],
  } = await openMatch(server.url, { seconds: 4 });
  await host.must('room:start');
  await server.kill();
  await sleep(4000);
  const again = await resume((await server.restart()).url, seat.token);
  expect(again.view.phase).toBe('playing');
  expect(again.view.remainingMs).toBeLessThan(8000);
  expect((await again.next('round:revealed')).results).toMatchObject([{ timedOut: true }]);
});

test('a frozen server, as under a closed lid, gives the time back and tells the players', async () => {
  const server = await startServer();
  const {
    host,
    seats: [seat],
  } = await openMatch(server.url, { seconds: 5 });
  await host.must('room:start');
  await seat.next('round:started');
  server.child.kill('SIGSTOP');
  await sleep(5500);
  server.child.kill('SIGCONT');
  expect(await seat.next('seat:view')).toMatchObject({ phase: 'playing' });
  expect(await seat.hire(1, 0, 0)).toEqual({ ok: true });
});

test('SIGTERM under load answers what it took, and exits cleanly', async () => {
  let server = await startServer();
  const crowd = await startCrowd(10, () => server.url);
  await crowd.moreMoves(100);
  expect(await server.stop()).toMatchObject({ code: 0, stderr: expect.stringContaining('"msg":"stopped"') });
  server = await server.restart();
  await crowd.moreMoves(100);
  await crowd.stop();
});
